import { readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { connect } from '../support/inkpane.ts';

describe('arguments', () => {
  it('may be numbers and booleans in strings, or null where unused', async () => {
    const { call } = await connect();
    const source = ':::panel\n**Hi**\n:::';
    const { text } = await call('render_markdown', {
      source,
      path: null,
      theme: '',
      width: '20',
      color: 'false',
      useAscii: 'True',
    });
    expect(text.split('\n')[0]).toMatch(/^\+-{18}\+$/);
  });

  it.each([
    [{}, 'exactly one of source'],
    [{ source: 'a', path: 'a.md' }, 'exactly one of source'],
    [{ source: 'a', width: 'wide' }, 'width: Invalid input: expected number'],
    [{ source: 'a', width: 1001 }, 'from 1 to 1000'],
    [{ source: 'a', color: 'maybe' }, 'color: Invalid input: expected boolean'],
    [{ source: 'a', theme: 'draclua' }, 'The nearest are dracula'],
    [{ markdown: 'a' }, 'The argument "markdown" was ignored. This tool takes source, path'],
  ])('%j gets an error that says how to recover', async (given, message) => {
    const { call } = await connect();
    expect(await call('render_markdown', given)).toMatchObject({
      isError: true,
      text: expect.stringContaining(message),
    });
  });

  it('that are unknown are named, and the call goes ahead', async () => {
    const { call } = await connect();
    const { texts } = await call('render_markdown', { source: 'Hi', widht: 40 });
    expect(texts).toEqual(['Hi', 'The argument "widht" was ignored. Did you mean width?']);
  });
});

describe('a result too long for a host', () => {
  const items = Array.from({ length: 5000 }, (_, at) => `- item number ${at}`).join('\n');

  it('gives its start, its diagnostics and a private file that holds the whole', async () => {
    const { call } = await connect();
    const { text, texts } = await call('render_markdown', { source: `${items}\n\n:::panel\nOpen` });
    expect(text.length).toBeLessThan(40_000);
    expect(texts[0]).toContain('item number 1000\n');
    expect(texts[1]).toContain('line 5002');
    const path = /are in (\S+)/.exec(text)[1];
    expect(readFileSync(path, 'utf8')).toMatch(/item number 0\n.*item number 4999\n/s);
    expect(statSync(path).mode & 0o077).toBe(0);
  });

  it('stays within bounds when the diagnostics are long too', async () => {
    const { call } = await connect();
    const { text } = await call('render_markdown', { source: `${items}\n\n${':::\n\n'.repeat(2000)}` });
    expect(text.length).toBeLessThan(40_000);
  });
});
