import type { Command, Tmux } from './tmux.ts';

const MARK_OPTION = '@inkpane';
const FIELDS = ['pane_id', 'window_id', 'pane_pid', 'pane_width', 'pane_height', 'pane_top', 'pane_dead'];
const FORMAT = [...FIELDS, 'window_zoomed_flag', MARK_OPTION].map((field) => `#{${field}}`).join(' ');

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
  readonly top: number;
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
  const [id = '', window = '', pid, width, height, top, dead, zoomed, mark = ''] = row.split(' ');
  const size = { width: Number(width), height: Number(height), top: Number(top), zoomed: zoomed === '1' };
  return { id, window, pid: Number(pid), ...size, mark: dead === '1' ? undefined : readMark(mark, Number(pid)) };
}

/** Every pane of the server, oldest first. */
export async function listPanes(tmux: Tmux): Promise<Pane[]> {
  // A window that is linked into several sessions is listed once for each.
  const rows = new Set((await tmux(['list-panes', '-a', '-F', FORMAT])).split('\n'));
  const age = ({ id }: Pane): number => Number(id.slice(1));
  return Array.from(rows, readPane).sort((a, b) => age(a) - age(b));
}
