// Runs inside Claude Code. Outside tmux it answers `open_tmux_pane` with Claude Code's own pane. It has no Node, so
// the hook does the drawing.
import { flagIn, numberIn, textIn } from '../arguments.ts';
import { REPLY_INDENT } from './display.ts';
import type { Element, Engine, On, PaneRender, Timer, ToolAnswer, ToolRun } from './mod-api.ts';
import type { DrawnPane, PaneAnswer, PaneRequest, Run } from './pane-protocol.ts';

const FIRST_PANE = 'inkpane';
/** Until the pane has been placed, and says how wide it is. */
const GUESSED_COLUMNS = 60;
const WATCH_MS = 500;
/** A drawing is refused beyond 100,000 characters, so only the rows near those in view are sent. */
const SPARE_ROWS = 10;

interface Pane {
  readonly input: ToolRun;
  readonly title: string;
  drawn: DrawnPane;
  columns: number;
  watcher?: Timer;
}

const panes = new Map<string, Pane>();
let opened = 0;
/** What was held back of each reply that was interrupted, by the id of the row that shows it. */
const interrupted = new Map<string, string>();

async function askHook<Answer>($: Engine, event: object): Promise<Answer | undefined> {
  const command: string[] = JSON.parse(await $.fs.read(`${$.plugin.root}/hooks/command.json`));
  const { stdout } = await $.process.run(command, { stdin: JSON.stringify(event) });
  return stdout ? JSON.parse(stdout) : undefined;
}

async function draw($: Engine, input: ToolRun, columns: number): Promise<PaneAnswer> {
  const request: PaneRequest = { hook_event_name: 'DrawPane', cwd: await $.session.root(), tool_input: input, columns };
  const answer = await askHook<PaneAnswer>($, request).catch(() => undefined);
  return answer ?? { refusal: 'The pane could not be drawn. Use render_markdown: the user will see its picture.' };
}

/** What was drawn before stays if the file cannot be read just now. */
async function redraw($: Engine, pane: Pane, columns: number): Promise<void> {
  const drawn = await draw($, pane.input, columns);
  if ('rows' in drawn) Object.assign(pane, { drawn, columns });
}

function watch($: Engine, id: string, pane: Pane): void {
  const { path } = pane.drawn;
  if (!path || !flagIn(pane.input.watch)) return;
  let seen: number | undefined;
  pane.watcher?.cancel();
  pane.watcher = $.clock.every(WATCH_MS, async () => {
    // The user may have closed the pane. Placing it again starts a new watcher.
    if (!(await $.ui.panes()).some((open) => open.id === id)) return pane.watcher?.cancel();
    const changed = (await $.fs.stat(path).catch(() => undefined))?.mtimeMs;
    if (changed === seen) return;
    seen = changed;
    await redraw($, pane, pane.columns);
    $.ui.invalidate('ui.render');
  });
}

function forget(id: string): void {
  panes.get(id)?.watcher?.cancel();
  panes.delete(id);
}

function answer(...texts: string[]): ToolAnswer {
  return { result: texts.filter(Boolean).map((text) => ({ type: 'text', text })) };
}

async function place($: Engine, id: string, pane: Pane): Promise<void> {
  const { input, title, drawn } = pane;
  const columns = Math.floor(numberIn(input.width) ?? 0);
  await $.ui.open({ id, title, rows: Math.max(1, drawn.rows.length), ...(columns >= 1 && { columns }) });
  watch($, id, pane);
}

async function visibilityOf($: Engine, id: string): Promise<string> {
  const { isPlaced, isShown } = (await $.ui.panes()).find((pane) => pane.id === id) ?? {};
  if (isPlaced) return isShown ? 'It is in view.' : 'It is not in view: it is a tab behind another pane.';
  return (
    'It is not in view: in a terminal this narrow, Claude Code waits for the user to open it by typing /inkpane. ' +
    'Tell them so, or use render_markdown, whose picture they will see.'
  );
}

async function show($: Engine, id: string, input: ToolRun, wasOpen: boolean): Promise<ToolAnswer> {
  const columns = panes.get(id)?.columns ?? GUESSED_COLUMNS;
  const drawn = await draw($, input, columns);
  if ('refusal' in drawn) return { deny: drawn.refusal };
  const title = (textIn(input.title) ?? drawn.path?.split(/[\\/]/).at(-1) ?? FIRST_PANE).replace(/\p{Cc}+/gu, ' ');
  const pane: Pane = { input, title, drawn, columns };
  forget(id);
  panes.set(id, pane);
  await $.command.register({ name: 'inkpane', description: "Show inkpane's pane", immediate: true });
  await place($, id, pane);
  $.ui.invalidate('ui.render');
  const sentence = `${wasOpen ? 'Updated' : 'Opened'} pane ${id}, which is Claude Code's own. ${await visibilityOf($, id)}`;
  return answer(sentence, drawn.diagnostics);
}

async function runPaneTool($: Engine, input: ToolRun): Promise<ToolAnswer> {
  const named = textIn(input.pane);
  if (named && flagIn(input.newPane))
    return { deny: 'pane picks an open pane and newPane opens another. Give one of the two.' };
  if (named && !/^inkpane(?:-\d+)?$/.test(named))
    return { deny: `inkpane did not open a pane ${named}. Leave out the pane.` };
  if (flagIn(input.watch) && !input.path)
    return { deny: 'Only a file can be watched. Give its path, or leave out watch.' };
  const open = (await $.ui.panes()).map(({ id }) => id);
  const id = flagIn(input.newPane) && open.length > 0 ? `${FIRST_PANE}-${++opened}` : (named ?? open[0] ?? FIRST_PANE);
  if (!flagIn(input.close)) return show($, id, input, open.includes(id));
  forget(id);
  await $.ui.close({ id });
  return answer(open.includes(id) ? `Closed pane ${id}.` : 'No pane of inkpane was open.');
}

async function renderPane($: Engine, event: PaneRender, pane: Pane): Promise<Element> {
  const { bodyColumns, placement, scroll } = event.props;
  // Beside the conversation, the pane's body begins right at its border.
  const paddingX = placement === 'dock' ? 1 : 0;
  const columns = bodyColumns - 2 * paddingX;
  if (columns !== pane.columns) await redraw($, pane, columns);
  const { Box, Text } = $.ui.resolve(event);
  const { rows } = pane.drawn;
  const start = Math.max(0, Math.min(scroll.offset, rows.length - scroll.bodyRows) - SPARE_ROWS);
  const end = Math.min(rows.length, start + scroll.bodyRows + 2 * SPARE_ROWS);
  const runOf = ([text, properties]: Run): Element | string =>
    properties ? Text({ ...properties, children: text }) : text;
  const rowOf = (row: readonly Run[]): Element =>
    Text({ wrap: 'truncate', children: row.length > 0 ? row.map(runOf) : ' ' });
  const gap = (height: number): Element[] => (height > 0 ? [Box({ height, flexShrink: 0 })] : []);
  return Box({
    flexDirection: 'column',
    paddingX,
    children: [...gap(start), ...rows.slice(start, end).map(rowOf), ...gap(rows.length - end)],
  });
}

export function register(on: On): void {
  // `tool.run` comes after the user's permission has been had.
  on('tool.run', { tool: 'mcp__plugin_inkpane_inkpane__open_tmux_pane' }, async ($, event, next) => {
    const isElsewhere = (await $.env.get('TMUX')) || ((await $.env.get('CLAUDE_CODE_ENTRYPOINT')) ?? 'cli') !== 'cli';
    return isElsewhere ? next(event) : runPaneTool($, event);
  });
  on('ui.render', { component: 'Pane' }, async ($, event, next) => {
    const pane = panes.get(event.requestId);
    return pane ? renderPane($, event, pane) : next(event);
  });
  // A pane at the side narrows the conversation, which the hooks cannot see. The spinner shows before any of them runs.
  on('ui.render', { component: 'Spinner' }, async ($, event, next) => {
    if (event.viewport) await $.env.set('INKPANE_CONVERSATION_COLUMNS', String(event.viewport.columns));
    return next(event);
  });
  // Claude Code places a pane at any width when the user has asked for it.
  on('command.run', { command: 'inkpane' }, async ($) => {
    for (const [id, pane] of panes) await place($, id, pane);
    return panes.size > 0 ? {} : { text: 'inkpane has nothing to show.' };
  });
  on('turn.complete', async ($, event, next) => {
    const result = await next(event);
    if (event.agentId !== undefined || event.reason === 'answer') return result;
    const asked = { hook_event_name: 'TurnComplete', session_id: await $.session.id() };
    const held = await askHook<{ systemMessage: string }>($, asked);
    if (!held) return result;
    const id = `interrupted-${interrupted.size}`;
    interrupted.set(id, held.systemMessage);
    await $.ui.place({ id });
    return result;
  });
  on('ui.render', { component: 'Placed' }, async ($, event, next) => {
    const text = event.props.plugin === $.plugin.name ? interrupted.get(event.props.id) : undefined;
    if (text === undefined) return next(event);
    const { Box, Text } = $.ui.resolve(event);
    return Box({ paddingLeft: REPLY_INDENT, children: Text({ children: text }) });
  });
}
