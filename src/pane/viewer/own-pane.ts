// What the viewer asks of the tmux server that it runs in.
import { once } from 'node:events';
import { parseTmuxVariable } from '../caller.ts';
import { type Tmux, tmuxAt } from '../tmux.ts';

/** tmux passes a new size on to the pane's terminal at most four times a second, and later on a busy machine. */
const RESIZE_MS = 300;
const MOST_WAITS = 12;

function ownServer(input?: string): Tmux | undefined {
  const { socket } = parseTmuxVariable(process.env.TMUX);
  return socket ? tmuxAt(socket, input) : undefined;
}

async function ownPaneWidth(): Promise<number | undefined> {
  const ask = ['display-message', '-p', '-t', process.env.TMUX_PANE ?? '', '#{pane_width}'];
  return Number(await ownServer()?.(ask).catch(() => '')) || undefined;
}

/** Waits until the terminal has the width that tmux gives the pane, which a hook may have changed since `expected`. */
export async function awaitWidth(expected: number, terminal: NodeJS.WriteStream, ask = ownPaneWidth): Promise<void> {
  let width = expected;
  for (let waits = 0; waits < MOST_WAITS && terminal.columns !== width; waits++) {
    await once(terminal, 'resize', { signal: AbortSignal.timeout(RESIZE_MS) }).catch(() => {});
    if (terminal.columns !== width) width = (await ask()) ?? width;
  }
}

/** Puts text in a paste buffer, which tmux passes on to the clipboard from 3.2 on. Says whether there was a tmux to do it. */
export async function loadBuffer(text: string): Promise<boolean> {
  const tmux = ownServer(text);
  const loaded = await tmux?.(['load-buffer', '-w', '-'])
    .catch(() => tmux(['load-buffer', '-']))
    .catch(() => undefined);
  return loaded !== undefined;
}
