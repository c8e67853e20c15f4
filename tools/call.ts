import { isRenderError, RenderError } from '../render/diagnostics/diagnostic.ts';
import { diagnosticText } from '../render/diagnostics/format.ts';
import { typoOf } from '../render/diagnostics/nearest.ts';
import { SHOWN } from '../src/hosts/shown.ts';
import { roomIn, widthWithin } from '../src/hosts/width.ts';
import { PaneError, WITHOUT_A_PANE } from '../src/pane/error.ts';
import { WIDTH } from './arguments.ts';
import { type Audience, audienceOf } from './audience.ts';
import { offeredProperties, propertiesOf } from './listing.ts';
import { failure, type Part, type Reply, success } from './reply.ts';
import type { Context, Tool } from './tool.ts';
import { type Answer, viewOf } from './view.ts';

type Arguments = Readonly<Record<string, unknown>>;

const TRUTH = new Map([
  ['true', true],
  ['false', false],
]);

/** Some hosts send numbers and booleans as strings, and models send a number where a name is meant. */
function coerced(value: unknown, type: string | undefined): unknown {
  if (type === 'string') return typeof value === 'number' ? String(value) : value;
  if (typeof value !== 'string') return value;
  if (type === 'boolean') return TRUTH.get(value.trim().toLowerCase()) ?? value;
  return value.trim() && Number.isFinite(Number(value)) ? Number(value) : value;
}

/** Models fill the arguments that they have no use for with null or with nothing. An empty source is still a source. */
function isUnused(name: string, value: unknown): boolean {
  return value === null || (value === '' && name !== 'source');
}

function parse(tool: Tool, given: Arguments): Arguments {
  const properties = propertiesOf(tool);
  const entries = Object.entries(given).filter(([name, value]) => !isUnused(name, value));
  const parsed = tool.schema.safeParse(
    Object.fromEntries(entries.map(([name, value]) => [name, coerced(value, properties[name]?.type)])),
  );
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}.`);
  throw new RenderError('bad-option', `${faults.join(' ')} Correct that and call again.`);
}

/** Unknown arguments do not fail a call, since some hosts add their own; but the agent hears of them. */
function ignoredNotes(tool: Tool, given: Arguments, audience: Audience): string[] {
  const names = Object.keys(offeredProperties(tool, audience));
  const unknown = Object.keys(given).filter((name) => !Object.hasOwn(tool.schema.shape, name));
  return unknown.slice(0, 5).map((name) => {
    const meant = typoOf(name, names);
    const advice = meant ? `Did you mean ${meant}?` : `This tool takes ${names.join(', ')}.`;
    return `The argument ${JSON.stringify(name.slice(0, 40))} was ignored. ${advice}`;
  });
}

function isForUser({ asText, outputPath }: Arguments): boolean {
  return !asText && !outputPath;
}

/** In a terminal host, a picture for the user is as wide as the terminal allows, unless the model gave a width. */
async function withWidth(tool: Tool, given: Arguments, { host }: Audience): Promise<Arguments> {
  const args = parse(tool, given);
  const isGiven = given.width !== undefined && !isUnused('width', given.width);
  if (!host || tool.schema.shape.width !== WIDTH || isGiven || !isForUser(args)) return args;
  const columns = await (await import('../src/hosts/terminal.ts')).terminalColumns();
  return columns === undefined ? args : { ...args, width: widthWithin(roomIn(columns, host)) };
}

/** What a host needs to show a picture. The note follows it, so that the plugin also knows where it ends. */
function forShowing(parts: Part[], { host, showsPictures }: Audience): Part[] {
  const [picture, ...notes] = parts;
  if (!picture || !('text' in picture)) return parts;
  const shown = showsPictures && host?.isPluginRunning?.() ? [{ text: SHOWN }] : [];
  return [{ ...picture, text: host?.escape?.(picture.text) ?? picture.text }, ...shown, ...notes];
}

function explain(error: unknown, { redirection }: Audience): string {
  if (error instanceof PaneError && error.message.endsWith(WITHOUT_A_PANE)) return `${error.message} ${redirection}`;
  if (isRenderError(error) && error.diagnostic.code.startsWith('mermaid')) return diagnosticText(error.diagnostic);
  if (error instanceof Error && ['RenderError', 'FileError', 'PaneError'].includes(error.name)) return error.message;
  return `inkpane itself failed (${String(error)}). The server still works: try a simpler or shorter source.`;
}

/** Where the user sees a view, the tool's own work is done only for a model that asks for text, an image or a file. */
async function answer(tool: Tool, args: Arguments, context: Context, audience: Audience): Promise<Answer> {
  const kind = context.client.showsViews ? tool.view : undefined;
  if (kind && audience.seesViews && isForUser(args) && !args.format) return viewOf(kind, args, context);
  const handled = await tool.handle(args, context);
  const parts = tool.drawsText && isForUser(args) ? forShowing(handled, audience) : handled;
  // The call has succeeded. A view that finds no drawing with the result asks for one, and shows what is wrong.
  const view = kind && (await viewOf(kind, args, context).catch(() => undefined));
  return { parts, meta: view?.meta };
}

/** Never throws: a failed call is a result that says how to recover. */
export async function callTool(tool: Tool, given: Arguments, context: Context): Promise<Reply> {
  const audience = audienceOf(context.client);
  const notes = ignoredNotes(tool, given, audience);
  try {
    const args = await withWidth(tool, given, audience);
    const { parts, meta } = await answer(tool, args, context, audience);
    const reply = success([...parts, ...notes.map((text) => ({ text }))], audience.resultLimit);
    return meta ? { ...reply, _meta: meta } : reply;
  } catch (error) {
    return failure([explain(error, audience), ...notes].join('\n'));
  }
}
