import type * as z from 'zod';
import type { Kind } from '../src/api/kind.ts';
import type { Folders } from '../src/files/access.ts';
import type { Run } from '../src/jobs/index.ts';
import type { Part } from './reply.ts';

export interface Client {
  /** What the host calls itself. */
  readonly name: string | undefined;
  /** The server was started with `--plugin`, as `inkpane setup` has it started beside one. */
  readonly plugin: boolean;
  /** It has announced that it shows MCP Apps. */
  readonly showsViews: boolean;
}

export interface Context {
  readonly client: Client;
  /** Aborts when the client cancels the call, or goes away. */
  readonly signal: AbortSignal;
  /** The seconds that a render may take. */
  readonly deadline: number;
  /** Renders under the deadline. */
  readonly run: Run;
  /** Ask before doing anything that lasts: the call may be given up here, and made again. */
  folders(): Promise<Folders>;
}

export interface Tool<Schema extends z.ZodObject = z.ZodObject> {
  readonly name: string;
  readonly title: string;
  /** Hosts cut it at 2 KB. */
  readonly description: string;
  /** The first part of its answer is a picture in text, meant for the user. */
  readonly drawsText?: true;
  /** A graphical host shows its source, read as this kind, in a view. */
  readonly view?: Kind;
  readonly annotations: {
    readonly readOnlyHint: boolean;
    readonly destructiveHint?: boolean;
    readonly openWorldHint: boolean;
  };
  /** Flat, as some hosts need: strings, numbers, booleans and enums, with inclusive bounds. */
  readonly schema: Schema;
  /** Throws an error that says how to recover. */
  handle(args: z.output<Schema>, context: Context): Promise<Part[]>;
}

export const READ_ONLY: Tool['annotations'] = { readOnlyHint: true, openWorldHint: false };

/** Gives a declaration's handler the type of its schema. */
export function defineTool<Schema extends z.ZodObject>(tool: Tool<Schema>): Tool {
  return tool;
}
