// The view that a graphical host shows for a render tool (MCP Apps), and the tool by which it has a source drawn.
import * as z from 'zod';
import type { Diagnostic } from '../render/diagnostics/diagnostic.ts';
import { PICTURE_WIDTHS } from '../render/diagnostics/limits.ts';
import type { Kind } from '../src/api/kind.ts';
import { DRAW_TOOL, DRAWING_KEY, type Drawing } from '../src/jobs/view-contract.ts';
import { INPUT, optionalFlag, optionalNumber, optionalText, readInput } from './arguments.ts';
import { diagnosticParts, type Part } from './reply.ts';
import { type Context, defineTool, READ_ONLY, type Tool } from './tool.ts';

/** The page is the same, but it has to know how to read a source when the host tells it only the arguments. */
export const VIEW_URIS: Readonly<Record<Kind, string>> = {
  markdown: 'ui://inkpane/document',
  mermaid: 'ui://inkpane/diagram',
};

/** A conversation's column, until the view has said what it has. */
const USUAL_PIXELS = 720;
/** Hosts store a result with the conversation, and some cut a long one. The view asks for a larger drawing itself. */
const MOST_ATTACHED_CHARACTERS = 100_000;
const SHOWN = 'Shown to the user in the conversation: do not repeat it.';

const schema = z.object({
  ...INPUT,
  diagram: optionalFlag,
  pixels: optionalNumber,
  theme: optionalText,
  mermaidFences: optionalFlag,
  bg: optionalText,
  fg: optionalText,
  line: optionalText,
  accent: optionalText,
  muted: optionalText,
});

export interface Answer {
  /** For the model. */
  readonly parts: Part[];
  /** For the view. */
  readonly meta: Record<string, Drawing> | undefined;
}

interface Drawn {
  readonly drawing: Drawing;
  readonly diagnostics: readonly Diagnostic[];
}

async function draw(args: z.output<typeof schema>, context: Context): Promise<Drawn> {
  const { source, path, diagram, pixels = USUAL_PIXELS, theme, mermaidFences, ...colors } = args;
  return context.run('view', {
    ...(await readInput({ source, path }, context)),
    ...(diagram && { kind: 'mermaid' }),
    pixels: Math.min(Math.max(pixels, PICTURE_WIDTHS.least), PICTURE_WIDTHS.most),
    theme,
    mermaidFences,
    colors,
  });
}

export const drawView = defineTool({
  name: DRAW_TOOL,
  title: 'Draw for the view',
  description: "Used by inkpane's view, to fit its width. It shows the user nothing: call render_markdown.",
  annotations: READ_ONLY,
  schema,
  // As text, since a host may drop all else on the way to the view.
  handle: async (args, context) => [{ text: JSON.stringify((await draw(args, context)).drawing), uncut: true }],
});

/** What a tool's listing tells a host that shows views. Hosts that predate the `ui` object read the flat key. */
export function viewMetaOf(tool: Tool): Record<string, unknown> {
  if (tool === drawView) return { ui: { visibility: ['app'] } };
  const resourceUri = tool.view && VIEW_URIS[tool.view];
  return resourceUri ? { ui: { resourceUri }, 'ui/resourceUri': resourceUri } : {};
}

/** Draws the view of a render tool's call. */
export async function viewOf(kind: Kind, args: Readonly<Record<string, unknown>>, context: Context): Promise<Answer> {
  const { drawing, diagnostics } = await draw(schema.parse({ ...args, diagram: kind === 'mermaid' }), context);
  const isSmall = JSON.stringify(drawing).length <= MOST_ATTACHED_CHARACTERS;
  return {
    parts: [{ text: SHOWN }, ...diagnosticParts(diagnostics)],
    meta: isSmall ? { [DRAWING_KEY]: drawing } : undefined,
  };
}
