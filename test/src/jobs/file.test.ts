import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { renderMarkdownHTML } from '../../../src/api/html.ts';
import { openersOf } from '../../../src/files/browser.ts';
import { renderFile } from '../../../src/jobs/file.ts';
import { connect, runCli } from '../../support/inkpane.ts';
import { privateFolder, sealedEnvironment } from '../../support/sandbox.ts';

const DIAGRAM = 'flowchart LR\n  quay --> ship\n';
const REPORT = `# Tides\n\nHigh water <at> 潮汐 noon\n\n:::mermaid\n${DIAGRAM}:::\n`;

describe('a picture', () => {
  const svgOf = async (source, request) => (await renderFile({ source, format: 'svg', width: 40, ...request })).content;

  it('of a document shows all of it, each word in its cells', async () => {
    const svg = await svgOf(REPORT);
    expect(svg).toMatch(/<text x="0" [^>]*textLength="80"[^>]*>High water<\/text>/);
    expect(svg).toMatch(/<text x="128" [^>]*textLength="32"[^>]*>潮汐<\/text><text x="168" [^>]*>noon</);
    expect(svg).toContain('>&lt;at&gt;<');
    expect(svg).toContain('>quay<');
    // Lines are shapes, not letters.
    expect(svg).not.toMatch(/[─━│┌]/);
  });

  it('of a bar chart has each tip as high as its bar', async () => {
    const svg = await svgOf(':::bar\nspring: 100\nneap: 41\n:::');
    const blocks = Array.from(svg.matchAll(/<path d="M[\d. ]+h([\d.]+)v([\d.]+)h/g), ([, width, height]) => ({
      width,
      height,
    }));
    expect(blocks.filter(({ width }) => width < 8)).toHaveLength(1);
    expect(new Set(blocks.map(({ height }) => height)).size).toBe(1);
  });

  it('of a document keeps to a width in pixels', async () => {
    expect(await svgOf(REPORT, { maxWidth: 300 })).toMatch(/^<svg [^>]*width="296"/);
  });

  it.each([
    ['in a fence', `\`\`\`mermaid\n${DIAGRAM}\`\`\``, 'a.md'],
    ['in a directive', `:::mermaid\n${DIAGRAM}:::`, undefined],
    ['in a markdown file', DIAGRAM, 'a.md'],
    ['with its type misspelt', DIAGRAM.replace('chart', 'chrat'), undefined],
  ])('of a diagram alone, %s, is that diagram', async (_, source, path) => {
    expect(await svgOf(source, { path })).toBe(await svgOf(DIAGRAM));
  });

  it('of a document is a PNG too, on the ground of its theme', async () => {
    const { content } = await renderFile({ source: REPORT, format: 'png', width: 40, theme: 'nord' });
    const { data, width } = PNG.sync.read(Buffer.from(content));
    expect(width).toBe(720);
    expect(data.subarray(4 * 100, 4 * 101).toString('hex')).toBe('2e3440ff');
  });
});

describe('the command line', () => {
  /** An environment whose browser only notes the address that it was given. */
  function withBrowser(script = 'printf %s "$1" > "$HOME/opened"') {
    const env = sealedEnvironment();
    const BROWSER = join(env.HOME, 'my browser');
    writeFileSync(BROWSER, `#!/bin/sh\n${script}\n`);
    chmodSync(BROWSER, 0o755);
    const opened = () => fileURLToPath(readFileSync(join(env.HOME, 'opened'), 'utf8'));
    return { env: { ...env, BROWSER }, opened };
  }

  it('writes the page that the library does, of a document or a diagram', async () => {
    const cwd = privateFolder();
    for (const input of [REPORT, DIAGRAM]) {
      expect(await runCli(['-o', 'a.html', '--theme', 'nord'], { input, cwd })).toMatchObject({
        exitCode: 0,
        stdout: '',
      });
      expect(readFileSync(join(cwd, 'a.html'), 'utf8')).toBe((await renderMarkdownHTML(input, { theme: 'nord' })).html);
    }
  });

  it('opens a temporary page that only its user can read, and prints its path', async () => {
    const { env, opened } = withBrowser();
    const { exitCode, stdout } = await runCli(['--open'], { input: REPORT, env });
    expect(exitCode).toBe(0);
    await expect.poll(opened, { timeout: 20_000 }).toBe(stdout);
    expect(readFileSync(stdout, 'utf8')).toContain('<h1 id="tides">');
    expect(statSync(stdout).mode & 0o777).toBe(0o600);
  });

  it('opens the file that it wrote, whatever its name', async () => {
    const { env, opened } = withBrowser();
    const name = "a $(b) 'c' #d.html";
    await runCli(['--open', '-o', name], { input: REPORT, env, cwd: env.HOME });
    await expect.poll(opened, { timeout: 20_000 }).toBe(join(env.HOME, name));
  });

  it('says where the page is when there is no browser', async () => {
    const env = { BROWSER: join(privateFolder(), 'absent') };
    const { exitCode, stdout, stderr } = await runCli(['--open'], { input: REPORT, env });
    expect(exitCode).toBe(1);
    expect(stderr).toContain(`Open ${stdout} yourself`);
  });

  it("takes the system's opener, unless BROWSER names others", () => {
    expect(openersOf('/a b.html', {}, 'darwin')).toEqual([['open', 'file:///a%20b.html']]);
    expect(openersOf('/a.html', {}, 'linux')).toEqual([['xdg-open', 'file:///a.html']]);
    const chosen = openersOf('/a.html', { BROWSER: 'one --app=%s:two' }, 'linux');
    expect([chosen[0], chosen.at(-1)]).toEqual([
      ['one', '--app=file:///a.html'],
      ['two', 'file:///a.html'],
    ]);
  });
});

describe('render_markdown with an outputPath', () => {
  it('writes the page, and answers with its path and its mistakes', async () => {
    const { call, cwd } = await connect();
    const source = `${REPORT}\n:::pannel\nBody\n:::`;
    const { texts } = await call('render_markdown', { source, outputPath: 'a.html' });
    expect(texts).toEqual([
      expect.stringContaining(`Wrote ${join(cwd, 'a.html')}`),
      expect.stringMatching(/^line 10:/),
    ]);
    expect(readFileSync(join(cwd, 'a.html'), 'utf8')).toBe((await renderMarkdownHTML(source)).html);
  });

  it('replaces its own page, but no file that the user wrote or edited, and so is not called destructive', async () => {
    const { client, call, cwd } = await connect();
    const write = async (outputPath, source) => (await call('render_markdown', { source, outputPath })).text;
    const read = (name) => readFileSync(join(cwd, name), 'utf8');
    await write('a.html', 'Barley');
    await write('./a.html', 'Millet');
    expect(read('a.html')).toContain('Millet');
    for (const name of ['a.html', 'index.html']) writeFileSync(join(cwd, name), 'Mine');
    expect(await write('a.html', 'Oats')).toContain('has been changed');
    expect(await write('index.html', 'Oats')).toContain('already exists');
    expect(['a.html', 'index.html'].map(read)).toEqual(['Mine', 'Mine']);
    expect((await client.listTools()).tools[0].annotations.destructiveHint).toBe(false);
  });

  it('refuses another kind of file, and a folder that is not allowed', async () => {
    const { call } = await connect();
    const refusal = async (outputPath) => (await call('render_markdown', { source: REPORT, outputPath })).text;
    expect(await refusal('a.js')).toContain('.html, .svg or .png');
    expect(await refusal(join(privateFolder(), 'a.html'))).toContain('outside the folders');
  });
});
