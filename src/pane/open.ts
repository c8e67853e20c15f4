import { inNoPane } from './caller.ts';
import { PaneError, WITHOUT_A_PANE } from './error.ts';
import { viewerCommand } from './launch.ts';
import { createMailbox, removeMailbox } from './mailbox.ts';
import { listPanes, type Mark, markCommand, type Pane } from './panes.ts';
import { place } from './placement.ts';
import { type Command, ignoreRefusal, isAtLeast, type Tmux, TmuxRefusal } from './tmux.ts';

/** A running viewer, and the pane that it is in. */
export interface Address {
  readonly id: string;
  readonly width: number;
  readonly mark: Mark;
}

interface Opening {
  readonly caller: string | undefined;
  readonly width: number | undefined;
  readonly replaces: string | undefined;
}

/** Turns off, for our pane alone, the user's settings that would keep a dead viewer or send it the agent's keys. */
function ownOptions(id: string, version: string): Command[] {
  // Before 3.2 synchronize-panes belongs to the window, and setting it for a pane would set it for them all.
  const options = ['remain-on-exit', ...(isAtLeast(version, 3, 2) ? ['synchronize-panes'] : [])];
  return options.map((option) => ['set-option', '-p', '-t', id, option, 'off']);
}

function floating(): PaneError {
  return new PaneError(
    "The caller's pane is floating, and tmux cannot open a pane beside a floating one. " +
      `Ask the user to run you in a tiled pane. ${WITHOUT_A_PANE}`,
  );
}

/** Splits a pane off the caller's, without the focus, and starts a viewer in it. */
export async function openPane(tmux: Tmux, panes: readonly Pane[], opening: Opening): Promise<Address> {
  const caller = panes.find(({ id }) => id === opening.caller);
  if (!caller) throw inNoPane();
  if (caller.zoomed) {
    // A split ends the zoom anyway, and the room must be measured without it.
    await tmux(['resize-pane', '-Z', '-t', caller.id]);
    return openPane(tmux, await listPanes(tmux), opening);
  }
  const { from, side, size } = place(caller, panes, opening.width);
  const mailbox = createMailbox();
  try {
    const split = ['split-window', '-d', side === 'right' ? '-h' : '-v', '-l', size, '-t', from];
    const printed = await tmux([...split, '-P', '-F', '#{pane_id} #{pane_pid} #{version}', ...viewerCommand(mailbox)]);
    const [id = '', pid, version = ''] = printed.split(/\s/);
    const mark = { pid: Number(pid), mailbox, caller: caller.id, replaces: opening.replaces };
    // The width is asked for only now, after any hook of the user's has changed the layout.
    const askWidth = ['display-message', '-p', '-t', id, '#{pane_width}'];
    // If the viewer has died already there is no pane to mark, and the wait for its reply says why.
    const width = await tmux(markCommand(id, mark), ...ownOptions(id, version), askWidth).catch(ignoreRefusal);
    return { id, width: Number(width ?? size), mark };
  } catch (error) {
    removeMailbox(mailbox);
    throw error instanceof TmuxRefusal && error.reason.includes('floating') ? floating() : error;
  }
}

export async function killPane(tmux: Tmux, { id, mark }: Address): Promise<void> {
  const stillOurs = `#{==:#{pane_pid},${mark.pid}}`;
  await tmux(['if-shell', '-F', '-t', id, stillOurs, `kill-pane -t "${id}"`]).catch(ignoreRefusal);
  removeMailbox(mark.mailbox);
}
