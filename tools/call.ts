import * as z from 'zod';
import { isRenderError, RenderError } from '../render/diagnostics/diagnostic.ts';
import { diagnosticText } from '../render/diagnostics/format.ts';
import { typoOf } from '../render/diagnostics/nearest.ts';
import { failure, type Reply, success } from './reply.ts';
import type { Client, Context, Tool } from './tool.ts';

type Arguments = Readonly<Record<string, unknown>>;

type InputSchema = { type: 'object'; properties: Record<string, { type?: string }> };

interface Listing extends Pick<Tool, 'name' | 'title' | 'description' | 'annotations'> {
  readonly inputSchema: InputSchema;
  readonly _meta?: Record<string, unknown>;
}

const inputSchemas = new Map<Tool, InputSchema>();
const TRUTH = new Map([
  ['true', true],
  ['false', false],
]);

function inputSchemaOf(tool: Tool): InputSchema {
  const known = inputSchemas.get(tool);
  if (known) return known;
  const properties = z.toJSONSchema(tool.schema, { io: 'input' }).properties as InputSchema['properties'];
  const made: InputSchema = { type: 'object', properties };
  inputSchemas.set(tool, made);
  return made;
}

/** A tool as `tools/list` shows it. */
export function listing(tool: Tool, _client: Client): Listing {
  const { name, title, description, annotations } = tool;
  return { name, title, description, inputSchema: inputSchemaOf(tool), annotations };
}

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
  const { properties } = inputSchemaOf(tool);
  const entries = Object.entries(given).filter(([name, value]) => !isUnused(name, value));
  const parsed = tool.schema.safeParse(
    Object.fromEntries(entries.map(([name, value]) => [name, coerced(value, properties[name]?.type)])),
  );
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}.`);
  throw new RenderError('bad-option', `${faults.join(' ')} Correct that and call again.`);
}

/** Unknown arguments do not fail a call, since some hosts add their own; but the agent hears of them. */
function ignoredNotes(tool: Tool, given: Arguments): string[] {
  const names = Object.keys(tool.schema.shape);
  const unknown = Object.keys(given).filter((name) => !names.includes(name));
  return unknown.slice(0, 5).map((name) => {
    const meant = typoOf(name, names);
    const advice = meant ? `Did you mean ${meant}?` : `This tool takes ${names.join(', ')}.`;
    return `The argument ${JSON.stringify(name.slice(0, 40))} was ignored. ${advice}`;
  });
}

function explain(error: unknown): string {
  if (isRenderError(error) && error.diagnostic.code.startsWith('mermaid')) return diagnosticText(error.diagnostic);
  if (error instanceof Error && ['RenderError', 'FileError', 'PaneError'].includes(error.name)) return error.message;
  return `inkpane itself failed (${String(error)}). The server still works: try a simpler or shorter source.`;
}

/** Never throws: a failed call is a result that says how to recover. */
export async function callTool(tool: Tool, given: Arguments, context: Context): Promise<Reply> {
  const notes = ignoredNotes(tool, given);
  try {
    const parts = await tool.handle(parse(tool, given), context);
    return success([...parts, ...notes.map((text) => ({ text }))]);
  } catch (error) {
    return failure([explain(error), ...notes].join('\n'));
  }
}
