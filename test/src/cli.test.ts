import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { FLAGS } from '../../src/cli/flags.ts';
import { renderMarkdown, renderMermaidSVG, renderMermaidText, THEMES } from '../../src/index.ts';
import { VERSION } from '../../src/runtime/version.ts';
import { SEQUENCE } from '../support/diagrams.ts';
import { CLI, ROOT, runCli } from '../support/inkpane.ts';
import { privateFolder } from '../support/sandbox.ts';
import { startTmux, TMUX } from '../support/tmux.ts';

const PANEL = ':::panel{title="Café" color=blue}\n“Hi”\n:::\n';
const WARNED = `${SEQUENCE}  loop daily\n  Shop->>Bank: ask\n`;
const FAULTY = 'Intro\n\n:::tabs\nBody\n:::\n';

function fileWith(name, content) {
  const path = join(privateFolder(), name);
  writeFileSync(path, content);
  return path;
}

describe('drawing', () => {
  it('draws the example dashboard without a diagnostic', async () => {
    const path = `${ROOT}examples/dashboard.md`;
    const { text } = await renderMarkdown(readFileSync(path, 'utf8'));
    expect(await runCli([path])).toMatchObject({ stdout: text, stderr: '', exitCode: 0 });
  });

  it('tells Mermaid from markdown by the extension, or else by the first statement', async () => {
    const diagram = renderMermaidText(SEQUENCE).text;
    expect((await runCli([], { input: `%% note\n${SEQUENCE}` })).stdout).toBe(diagram);
    expect((await runCli([fileWith('a.mmd', `\`\`\`mermaid\n${SEQUENCE}\`\`\``)])).stdout).toBe(diagram);
    expect((await runCli([fileWith('a.md', 'timeline')])).stdout).toBe('timeline');
    expect((await runCli(['-'], { input: 'graph theory is fun' })).stdout).toBe('graph theory is fun');
  });

  it('draws a file saved as UTF-16 with CRLF like a clean one', async () => {
    const saved = Buffer.from(`\ufeff${PANEL.replaceAll('\n', '\r\n')}`, 'utf16le');
    expect((await runCli([fileWith('a.md', saved)])).stdout).toBe((await renderMarkdown(PANEL)).text);
  });

  it.each([
    [['-w', '30'], { COLUMNS: '50' }, { width: 30 }],
    [[], { COLUMNS: '50' }, { width: 50 }],
    [['--ascii'], {}, { useAscii: true }],
    [[], { TERM: 'dumb' }, { useAscii: true }],
    [['--cjk'], {}, { cjk: true }],
    [[], { TERMRENDER_CJK: '1' }, { cjk: true }],
    [[], { FORCE_COLOR: '3' }, { colorMode: 'truecolor' }],
    [[], { TERMRENDER_COLOR: '1', TERM: 'xterm-256color' }, { colorMode: 'ansi256' }],
    [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, {}],
    [['--no-color'], { FORCE_COLOR: '1' }, {}],
    [
      ['--color', '--theme', 'vitesse-dark'],
      { COLORTERM: 'truecolor' },
      { colorMode: 'truecolor', theme: 'vitesse-dark' },
    ],
    [['--mermaid-fences'], {}, { mermaidFences: true }],
  ])('takes %j and %j as %j', async (args, env, options) => {
    const input = `${PANEL}\n\`\`\`mermaid\n${SEQUENCE}\`\`\``;
    expect((await runCli(args, { input, env })).stdout).toBe((await renderMarkdown(input, options)).text);
  });

  it.skipIf(!TMUX)('takes its width and its colours from a terminal', async () => {
    const tmux = await startTmux({ width: 50 });
    const script = '"$@"; exec cat';
    const pane = await tmux.run(
      'new-window',
      '-P',
      '-F',
      '#{pane_id}',
      'sh',
      '-c',
      script,
      'sh',
      process.execPath,
      CLI,
      fileWith('a.md', PANEL),
    );
    const screen = await tmux.shows(pane, /Hi.*\n.{50}/);
    expect(
      screen
        .trim()
        .split('\n')
        .map((line) => line.length),
    ).toEqual([50, 50, 50]);
    expect(await tmux.capture(pane, '-e')).toContain('\x1b[');
  });

  it('still draws a document with an error, reports it and exits with 2', async () => {
    const { stdout, stderr, exitCode } = await runCli([], { input: FAULTY });
    expect(stdout).toMatch(/Intro.*Body/s);
    expect(stderr).toMatch(/^<stdin>:3:\d+: error\[/);
    expect(exitCode).toBe(2);
  });

  it('ends quietly when its reader goes', async () => {
    const running = runCli([], { input: 'A paragraph of some words.\n\n'.repeat(30_000), buffer: { stdout: false } });
    await once(running.stdout, 'data');
    running.stdout.destroy();
    expect(await running).toMatchObject({ stderr: '', exitCode: 0 });
  });
});

describe('checking', () => {
  it.each([
    [PANEL, [], 0],
    [PANEL, ['--strict'], 0],
    [WARNED, [], 0],
    [WARNED, ['--strict'], 2],
    [FAULTY, [], 2],
    ['venn-beta\na,b,1', [], 2],
  ])('%j with %j exits with %i', async (input, args, exitCode) => {
    expect((await runCli(['--check', ...args], { input })).exitCode).toBe(exitCode);
  });

  it('names the file and the place, and draws nothing', async () => {
    const path = fileWith('a.md', FAULTY);
    const { stdout, stderr } = await runCli(['--check', path]);
    expect(stdout.split('\n')).toEqual([expect.stringContaining(`${path}:3:`)]);
    expect(stderr).toBe('1 error');
  });

  it('prints the diagnostics as JSON', async () => {
    const { stdout } = await runCli(['--json'], { input: WARNED });
    expect(JSON.parse(stdout)).toEqual(renderMermaidText(WARNED).diagnostics);
    expect((await runCli(['--check', '--json'], { input: PANEL })).stdout).toBe('[]');
  });

  it('prints the mended source exactly, and leaves the file alone', async () => {
    const path = fileWith('a.md', ':::pannel\nHi\n:::\n');
    const fixed = await runCli(['--fix', path], { stripFinalNewline: false });
    expect(fixed).toMatchObject({ stdout: ':::panel\nHi\n:::\n', stderr: '', exitCode: 0 });
    expect(readFileSync(path, 'utf8')).toContain('pannel');
  });
});

describe('-o', () => {
  it('writes SVG or PNG in a theme', async () => {
    const cwd = privateFolder();
    for (const name of ['a.svg', 'a.png']) await runCli(['-o', name, '--theme', 'nord'], { input: SEQUENCE, cwd });
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toBe(renderMermaidSVG(SEQUENCE, THEMES.nord));
    expect(readFileSync(join(cwd, 'a.png'), 'latin1').slice(1, 4)).toBe('PNG');
  });

  it('fits a picture to --max-width', async () => {
    const cwd = privateFolder();
    await runCli(['-o', 'a.svg', '--max-width', '200'], { input: SEQUENCE, cwd });
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toBe(renderMermaidSVG(SEQUENCE, { maxWidth: 200 }));
  });

  it('writes nothing for a diagram of a type that is not drawn', async () => {
    const cwd = privateFolder();
    expect((await runCli(['-o', 'a.svg'], { input: 'zenuml', cwd })).exitCode).toBe(2);
    expect(readdirSync(cwd)).toEqual([]);
  });
});

describe('about itself', () => {
  it('prints its version, themes and guides', async () => {
    expect((await runCli(['-V'])).stdout).toBe(`inkpane ${VERSION}`);
    expect((await runCli(['themes'])).stdout.split('\n')).toEqual(
      expect.arrayContaining([...Object.keys(THEMES), 'rose-pine']),
    );
    expect((await runCli(['guide'])).stdout).toMatch(/^# Writing.*^# Mermaid/ms);
    expect((await runCli(['guide', 'mermaid'])).stdout).toMatch(/^# Mermaid/);
  });

  it('has every option in its help and in the manual', async () => {
    const { stdout } = await runCli(['--help']);
    expect(stdout).toContain('timeline{');
    expect((await runCli(['help'])).stdout).toBe(stdout);
    for (const text of [stdout, readFileSync(`${ROOT}docs/cli.md`, 'utf8')]) {
      for (const name of Object.keys(FLAGS)) expect(text).toContain(`--${name}`);
    }
  });
});

describe('failing', () => {
  it.each([
    [['absent.md'], 'no such file', 1],
    [['.'], 'it is a folder', 1],
    [[process.execPath], 'not a text file', 1],
    [['a.md', 'b.md'], 'one file at a time', 1],
    [['--chekc'], 'Did you mean --check?', 1],
    [['--theme'], 'needs a value', 1],
    [['--theme', 'nordd'], 'The nearest are nord', 1],
    [['-w', 'wide'], 'from 1 to 1000', 1],
    [['-o', 'a.pdf'], '.svg or .png', 1],
    [['-o', 'a.svg', '--max-width', '9'], 'from 100 to', 1],
    [['--max-width', '900'], 'use --width', 1],
    [['--check', '--tmux'], 'do not go together', 1],
    [['--watch'], 'follows a file', 1],
    [['guide', 'cooking'], 'directives and mermaid', 1],
    [['--tmux'], 'tmux', 3],
  ])('%j says %j and exits with %i', async (args, message, exitCode) => {
    const result = await runCli(args, { input: 'Hi', cwd: privateFolder() });
    expect(result).toMatchObject({ stdout: '', stderr: expect.stringContaining(message), exitCode });
    expect(result.stderr).not.toContain('    at ');
  });
});

it('keeps prose to 100 columns on a very wide terminal, unless --width asks for more', async () => {
  const options = { input: '---', env: { COLUMNS: '200' } };
  expect((await runCli([], options)).stdout).toHaveLength(100);
  expect((await runCli(['--width', '200'], options)).stdout).toHaveLength(200);
});
