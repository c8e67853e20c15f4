// Draws what the mod shows in Claude Code's own pane.
import { diagnosticText } from '../../render/diagnostics/format.ts';
import { MAX_WIDTH } from '../../render/diagnostics/limits.ts';
import { foldersOf } from '../files/access.ts';
import type { PaneAnswer, PaneRequest, Run } from '../hosts/claude/pane-protocol.ts';
import type { PaintedSpan } from '../jobs/spans.ts';
import { messageOf } from '../runtime/caught.ts';
import { readSettings } from '../server/settings.ts';
import { hookColorMode, rendererWithin } from './drawing.ts';
import { requestIn } from './tool-input.ts';

function runOf({ text, style = {}, foreground, background }: PaintedSpan): Run {
  const { bold, dim, italic, underline, strike, inverse } = style;
  const all = { bold, italic, underline, inverse, dimColor: dim, strikethrough: strike };
  const given = Object.entries({ ...all, color: foreground, backgroundColor: background }).filter(([, value]) => value);
  return given.length > 0 ? [text, Object.fromEntries(given) as Run[1]] : [text];
}

/** The server never sees this call, so `serverArgs` are its flags, and a path is judged here as it would be there. */
export async function drawPane({ cwd, tool_input, columns }: PaneRequest, serverArgs: string[]): Promise<PaneAnswer> {
  try {
    if (Boolean(tool_input.source) === Boolean(tool_input.path)) {
      return { refusal: 'Give exactly one of source (the text itself) and path (a file that holds it).' };
    }
    const { allow, deadline } = readSettings(serverArgs);
    const request = await requestIn(tool_input, foldersOf([cwd], allow));
    const width = Math.min(MAX_WIDTH, Math.max(1, columns));
    const drawn = await rendererWithin(deadline)('spans', { ...request, width, color: hookColorMode() !== 'none' });
    return {
      rows: drawn.lines.map((line) => line.map(runOf)),
      diagnostics: drawn.diagnostics.map((diagnostic) => diagnosticText(diagnostic)).join('\n'),
      path: request.path,
    };
  } catch (error) {
    return { refusal: messageOf(error) };
  }
}
