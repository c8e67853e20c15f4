import type { Command, Tmux } from './tmux.ts';

const MARK_OPTION = '@inkpane';
const FIELDS = [
  'pane_id',
  'pane_pid',
  'pane_width',
  'pane_height',
  'pane_left',
  'pane_top',
  'pane_active',
  'pane_mode',
  'pane_dead',
  'window_id',
  'window_active',
  'window_zoomed_flag',
  'session_attached',
  MARK_OPTION,
] as const;
const FORMAT = FIELDS.map((field) => `#{${field}}`).join(' ');

/** From the least seen to the most: not its session's current window; current, with no client attached; on a screen. */
const WINDOW_STATES = ['behind', 'detached', 'on-screen'] as const;

/** What a pane of ours carries in a pane option. */
export interface Mark {
  /** The viewer's process. An option outlives `respawn-pane`, and the pane is ours no longer once this has gone. */
  readonly pid: number;
  readonly mailbox: string;
  /** The pane that it was opened for. */
  readonly caller: string;
  /** The closed pane that it stands in for, so that a script which holds the old id goes on working. */
  readonly replaces?: string | undefined;
}

export interface Pane {
  readonly id: string;
  readonly window: string;
  readonly pid: number;
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  /** It has the focus in its window. In a zoomed window, it is the pane that shows. */
  readonly active: boolean;
  /** Such as `copy-mode`, which shows instead of what the pane's program draws. Empty for none. */
  readonly mode: string;
  readonly windowIs: (typeof WINDOW_STATES)[number];
  /** Some pane of its window is zoomed, so sizes are not those of the layout. */
  readonly zoomed: boolean;
  readonly mark: Mark | undefined;
}

export interface OwnPane extends Pane {
  readonly mark: Mark;
}

export function isOurs(pane: Pane): pane is OwnPane {
  return pane.mark !== undefined;
}

/** Encoded, so that nothing in a path means anything to tmux. */
export function markCommand(id: string, mark: Mark): Command {
  return ['set-option', '-p', '-t', id, MARK_OPTION, Buffer.from(JSON.stringify(mark)).toString('base64url')];
}

function readMark(value: string, pid: number): Mark | undefined {
  try {
    const mark: Mark = JSON.parse(Buffer.from(value, 'base64url').toString());
    return mark.pid === pid ? mark : undefined;
  } catch {
    return undefined;
  }
}

function readPane(row: string): Pane {
  const values = row.split(' ');
  const text = (field: (typeof FIELDS)[number]): string => values[FIELDS.indexOf(field)] ?? '';
  const number = (field: (typeof FIELDS)[number]): number => Number(text(field));
  const pid = number('pane_pid');
  return {
    id: text('pane_id'),
    window: text('window_id'),
    pid,
    width: number('pane_width'),
    height: number('pane_height'),
    left: number('pane_left'),
    top: number('pane_top'),
    active: number('pane_active') > 0,
    mode: text('pane_mode'),
    windowIs: number('window_active') === 0 ? 'behind' : number('session_attached') > 0 ? 'on-screen' : 'detached',
    zoomed: number('window_zoomed_flag') > 0,
    mark: number('pane_dead') > 0 ? undefined : readMark(text(MARK_OPTION), pid),
  };
}

/** Every pane of the server, oldest first. */
export async function listPanes(tmux: Tmux): Promise<Pane[]> {
  const listed = (await tmux(['list-panes', '-a', '-F', FORMAT])).split('\n').map(readPane);
  // A window that is linked into several sessions is listed once for each. The one where it is most seen is kept.
  const seen = ({ windowIs }: Pane): number => WINDOW_STATES.indexOf(windowIs);
  const panes = new Map(listed.sort((a, b) => seen(a) - seen(b)).map((pane) => [pane.id, pane]));
  const age = ({ id }: Pane): number => Number(id.slice(1));
  return [...panes.values()].sort((a, b) => age(a) - age(b));
}
