import { readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { MOST_MESSAGES } from '../../../src/hosts/claude/display.ts';
import { claudeToolUse, codexToolUse, conversation, plain } from '../../support/hooks.ts';
import { connect } from '../../support/inkpane.ts';

const PANEL = ':::panel{title="Oven" color="red"}\nTwelve loaves\n:::';
const widths = (message) =>
  new Set(
    plain(message)
      .trim()
      .split('\n')
      .map((line) => line.length),
  );

/** The event for a call that the real server has answered. */
async function eventFor(toolUse, { env }, tool, args) {
  const { call } = await connect({ cwd: env.HOME });
  return toolUse(tool, args, await call(tool, args));
}

/** Runs all of a call's hooks at once, as Claude Code does, and gives their answers in the order in which they end. */
async function answersTo(event, { run }) {
  const answers = [];
  const places = Array.from({ length: MOST_MESSAGES }, (_, place) => MOST_MESSAGES - 1 - place);
  await Promise.all(places.map(async (place) => answers.push(await run(event, String(place)))));
  return answers.filter(Boolean);
}

describe('in Claude Code', () => {
  it('the user gets the picture in colour at the width of the terminal, and the model the diagnostics', async () => {
    const claude = conversation('claude');
    const event = await eventFor(claudeToolUse, claude, 'render_markdown', { source: PANEL.replace(/:::$/, '') });
    const [{ systemMessage, hookSpecificOutput }, ...others] = await answersTo(event, claude);
    expect(others).toEqual([]);
    expect(systemMessage).toContain('\u001b[38;5;');
    expect(plain(systemMessage)).toMatch(/^\n╭─ Oven ─+╮\n│ Twelve loaves +│/);
    expect(widths(systemMessage)).toEqual(new Set([67]));
    expect(hookSpecificOutput.updatedMCPToolOutput.map(({ text }) => text)).toEqual([
      expect.stringContaining('shown to the user'),
      expect.stringContaining('error[unclosed-directive]'),
    ]);
  });

  it('a file is drawn with the arguments of the call, in a width that fits', async () => {
    const claude = conversation('claude', { COLUMNS: '30' });
    writeFileSync(`${claude.env.HOME}/road.mmd`, 'flowchart LR\n  Field --> Mill --> Bakery --> Market');
    const args = { path: 'road.mmd', useAscii: 'true', width: '200' };
    const { systemMessage } = await claude.run(await eventFor(claudeToolUse, claude, 'render_mermaid_ascii', args));
    expect(plain(systemMessage)).toMatch(/^[\n -~]*Field[\n -~]*Market[\n -~]*$/);
    expect(Math.max(...widths(systemMessage))).toBeLessThanOrEqual(25);
  });

  it('a long picture comes whole and in colour, as messages that are each short enough, in order', async () => {
    const claude = conversation('claude');
    const rows = Array.from({ length: 300 }, (_, at) => `loaf ${at}`);
    const source = `:::panel\n${rows.map((row) => `- ${row}`).join('\n')}\n:::`;
    const answers = await answersTo(await eventFor(claudeToolUse, claude, 'render_markdown', { source }), claude);
    const messages = answers.map(({ systemMessage }) => systemMessage);
    expect(messages.filter((message) => message.length > 10_000 || !message.includes('\u001b['))).toEqual([]);
    expect(plain(messages.join('')).match(/loaf \d+/g)).toEqual(rows);
  });

  it('of one too long for all the messages, both are told where the whole is', async () => {
    const claude = conversation('claude');
    const source = `:::panel\n${'- rye\n'.repeat(1500)}- last\n:::`;
    const answers = await answersTo(await eventFor(claudeToolUse, claude, 'render_markdown', { source }), claude);
    const path = /is in (\S+)$/.exec(answers.at(-1).systemMessage)[1];
    expect(readFileSync(path, 'utf8')).toContain('last');
    expect(answers[0].hookSpecificOutput.updatedMCPToolOutput[0].text).toMatch(new RegExp(`^Only the start.*${path}`));
  });

  it('the model keeps the text that it asked for, and so does a subagent', async () => {
    const claude = conversation('claude');
    const event = await eventFor(claudeToolUse, claude, 'render_markdown', { source: PANEL, asText: true });
    expect(await claude.run(event)).toBeUndefined();
    expect(await claude.run({ ...event, tool_input: { source: PANEL }, agent_id: 'a1' })).toBeUndefined();
  });

  it('the plain picture is shown if its file has gone since', async () => {
    const claude = conversation('claude');
    const event = await eventFor(claudeToolUse, claude, 'render_markdown', { source: PANEL, width: 30 });
    const { systemMessage } = await claude.run({ ...event, tool_input: { path: 'gone.md' } });
    expect(systemMessage).toBe(`\n${event.tool_response[0].text}`);
  });
});

describe('in Codex', () => {
  it('the picture is one message, and the model is told beside its result, which may not be replaced', async () => {
    const codex = conversation('codex');
    const answer = await codex.run(
      await eventFor(codexToolUse, codex, 'render_markdown', { source: PANEL, width: 24 }),
    );
    expect(answer.systemMessage).toContain('\u001b[38;5;');
    expect(widths(answer.systemMessage)).toEqual(new Set([24]));
    expect(answer.hookSpecificOutput).toEqual({
      hookEventName: 'PostToolUse',
      additionalContext: expect.stringContaining('shown to the user'),
    });
  });

  it('an error is not shown as a picture', async () => {
    const codex = conversation('codex');
    expect(await codex.run(await eventFor(codexToolUse, codex, 'render_markdown', {}))).toBeUndefined();
  });
});
