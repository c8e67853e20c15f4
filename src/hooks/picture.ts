// Shows the user the picture of a tool that the host would fold away. The result is plain, as the model may need it, so
// the picture is drawn again in colour. Only this hook tells the model "shown", so that is never said where it is off.
import { parse } from 'node:path';
import type { ColorMode } from '../../render/text/encode.ts';
import { foldersOf } from '../files/access.ts';
import { spill } from '../files/spill.ts';
import { flagIn, numberIn } from '../hosts/arguments.ts';
import { CLAUDE_TERMINAL } from '../hosts/claude/index.ts';
import { CODEX_TERMINAL } from '../hosts/codex/index.ts';
import { PICTURE_TOOLS, SHOWN } from '../hosts/shown.ts';
import { roomIn, widthWithin } from '../hosts/width.ts';
import { claudeColumns, hookColorMode, hostColumns, rendererWithin } from './drawing.ts';
import type { Blocks, PostToolUse } from './events.ts';
import { handOn, hooksNeeded, messagesOf, receive, type Turn } from './messages.ts';
import { requestIn } from './tool-input.ts';

const DEADLINE_SECONDS = 20;

/** The picture and then the notes, or nothing if the call was not meant to show the user anything. */
function textsOf({ tool_name, tool_input, tool_response: response, agent_id }: PostToolUse): string[] {
  if (!new RegExp(`${PICTURE_TOOLS}$`).test(tool_name) || agent_id) return [];
  if (flagIn(tool_input.asText) || tool_input.outputPath) return [];
  if (typeof response === 'string') return [response];
  const blocks: Blocks = 'content' in response ? (response.isError ? [] : response.content) : response;
  return blocks.flatMap(({ text }) => text ?? []);
}

/** Gives what draws the call's picture again. Should that fail, the plain picture will do. */
function drawerFor(event: PostToolUse, room: number, plain: string): (colorMode: ColorMode) => Promise<string> {
  const run = rendererWithin(DEADLINE_SECONDS);
  const project = process.env.CLAUDE_PROJECT_DIR || event.cwd;
  const kind = event.tool_name.endsWith('render_mermaid_ascii') ? 'mermaid' : undefined;
  const width = widthWithin(room, numberIn(event.tool_input.width));
  return async (colorMode) => {
    try {
      // The call succeeded, so the server has judged the path already.
      const request = await requestIn(event.tool_input, foldersOf([project], [parse(project).root]));
      return (await run('text', { ...request, kind, width, colorMode, hyperlinks: false })).text;
    } catch {
      return plain;
    }
  };
}

/** Gives up colours until the picture fits the messages that there are, and then its end. */
async function fitMessages(draw: (mode: ColorMode) => Promise<string>, most: number): Promise<[string[], string]> {
  const own = hookColorMode();
  // 24-bit codes are half as long again as those of 256 colours, and messages are short.
  const modes = new Set<ColorMode>(own === 'none' ? [own] : [own === 'ansi16' ? own : 'ansi256', 'ansi16', 'none']);
  let picture = '';
  for (const mode of modes) {
    picture = await draw(mode);
    const messages = messagesOf(picture);
    if (messages.length <= most) return [picture ? messages : [], SHOWN];
  }
  const path = spill(picture, 'txt');
  const start = messagesOf(picture).slice(0, most - 1);
  const told = `Only the start of the picture was shown to the user. All of it is in ${path}. open_tmux_pane can scroll.`;
  return [[...start, `… Too long to show here. All of it is in ${path}`], told];
}

/** `place` is this hook's among those that run for the call. */
export async function showInClaude(event: PostToolUse, place: number): Promise<object | undefined> {
  const [plain, ...notes] = textsOf(event);
  if (plain === undefined) return undefined;
  const turn: Turn = { call: event.tool_use_id, place, count: hooksNeeded(plain) };
  if (place >= turn.count) return undefined;
  if (place > 0) {
    const message = handOn(turn, receive(turn));
    return message === undefined ? undefined : { systemMessage: `\n${message}` };
  }
  const draw = drawerFor(event, roomIn(await claudeColumns(), CLAUDE_TERMINAL), plain);
  const [messages, told] = await fitMessages(draw, turn.count);
  const message = handOn(turn, messages);
  if (message === undefined) return undefined;
  const updatedMCPToolOutput = [told, ...notes].map((text) => ({ type: 'text', text }));
  return { systemMessage: `\n${message}`, hookSpecificOutput: { hookEventName: 'PostToolUse', updatedMCPToolOutput } };
}

/** Codex shows a message of any length, but lets no hook replace a result. */
export async function showInCodex(event: PostToolUse): Promise<object | undefined> {
  const [plain] = textsOf(event);
  if (plain === undefined) return undefined;
  const picture = await drawerFor(event, roomIn(await hostColumns(), CODEX_TERMINAL), plain)(hookColorMode());
  if (!picture) return undefined;
  return {
    systemMessage: `\n${picture}`,
    hookSpecificOutput: { hookEventName: 'PostToolUse', additionalContext: SHOWN },
  };
}
