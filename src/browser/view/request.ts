import type { App, AppEventMap } from '@modelcontextprotocol/ext-apps';
import { DRAW_TOOL, type Drawing, STYLE_ARGUMENTS } from '../../jobs/view-contract.ts';

export function textOf({ content }: AppEventMap['toolresult']): string {
  return content.flatMap((block) => (block.type === 'text' ? block.text : [])).join('\n');
}

/** Has the server draw `input`, which holds a render tool's arguments. A frame that is hidden has no `pixels` yet. */
export async function requestDrawing(app: App, input: Record<string, unknown>, pixels: number): Promise<Drawing> {
  const passed = ['source', 'path', 'diagram', ...STYLE_ARGUMENTS].filter((name) => input[name] !== undefined);
  const given = Object.fromEntries(passed.map((name) => [name, input[name]]));
  const result = await app.callServerTool({ name: DRAW_TOOL, arguments: pixels > 0 ? { ...given, pixels } : given });
  if (result.isError) throw new Error(textOf(result));
  return JSON.parse(textOf(result));
}
