// The events that the hosts send to a hook, with every field that Claude Code 2.1.353 and Codex 0.177.3 were seen to send.
import { randomUUID } from 'node:crypto';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { ROOT } from './inkpane.ts';
import { sealedEnvironment } from './sandbox.ts';

export const HOOK = `${ROOT}dist/programs/hook.cjs`;
export const plain = stripVTControlCharacters;

/** One conversation with a host. `run` gives the hook's answer, if it gave one. */
export function conversation(host, variables = {}) {
  const claude = { COLUMNS: '72', LINES: '70', CLAUDE_CODE_ENTRYPOINT: 'cli', CLAUDECODE: '1' };
  const env = { ...sealedEnvironment(), TERM: 'xterm-256color', ...(host === 'claude' && claude), ...variables };
  const session_id = randomUUID();
  const common = { session_id, transcript_path: `${env.HOME}/${session_id}.jsonl`, cwd: env.HOME };
  const run = async (event, ...args) => {
    const input = JSON.stringify({ ...common, ...event });
    const { stdout } = await execa(process.execPath, [HOOK, host, ...args], { input, env, extendEnv: false });
    return stdout ? JSON.parse(stdout) : undefined;
  };
  return { env, run };
}

export function messageDisplays(batches, { ends = true } = {}) {
  const ids = { prompt_id: randomUUID(), turn_id: randomUUID(), message_id: randomUUID() };
  return batches.map((delta, index) => {
    const final = ends && index === batches.length - 1;
    return { ...ids, hook_event_name: 'MessageDisplay', index, final, delta };
  });
}

export function claudeToolUse(tool, tool_input, { content }) {
  return {
    prompt_id: randomUUID(),
    permission_mode: 'default',
    effort: { level: 'medium' },
    model: 'claude-opus-5-5',
    context_window: { context_window_size: 1_000_000 },
    hook_event_name: 'PostToolUse',
    tool_name: `mcp__plugin_inkpane_inkpane__${tool}`,
    tool_input,
    tool_response: content,
    tool_use_id: `toolu_${randomUUID()}`,
    duration_ms: 113,
    mcp_server: { name: 'plugin:inkpane:inkpane', source: 'plugin' },
  };
}

export function codexToolUse(tool, tool_input, { content, isError }) {
  return {
    turn_id: randomUUID(),
    hook_event_name: 'PostToolUse',
    model: 'gpt-6.3-astra',
    permission_mode: 'default',
    tool_name: `mcp__inkpane__${tool}`,
    tool_input,
    tool_response: { content, isError },
    tool_use_id: 'call_11',
  };
}
