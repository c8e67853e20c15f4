import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { renderMarkdown, renderMermaidSVG, renderMermaidText, THEMES } from '../../src/index.ts';
import { FLOWCHART, SEQUENCE } from '../support/diagrams.ts';
import { connect } from '../support/inkpane.ts';
import { startTmux, TMUX } from '../support/tmux.ts';

const REPORT = `# Orders\n\n:::mermaid\n${FLOWCHART}:::\n\n\`\`\`mermaid\n${SEQUENCE}\`\`\`\n\n\`\`\`ts\nconst paid = true;\n\`\`\``;

describe('render_markdown', () => {
  it('returns plain text and nothing else, by default', async () => {
    const { call } = await connect();
    const { content, structuredContent } = await call('render_markdown', { source: '**Hi** there' });
    expect(content).toEqual([{ type: 'text', text: 'Hi there' }]);
    expect(structuredContent).toBeUndefined();
  });

  it('draws as the library does with each option', async () => {
    const { call } = await connect();
    const plain = (await renderMarkdown(REPORT)).text;
    const colored = [{ color: true }, { color: true, theme: 'rose-pine' }];
    for (const given of [{ width: 40 }, { useAscii: true }, { mermaidFences: true }, ...colored]) {
      const [text] = (await call('render_markdown', { source: REPORT, ...given })).texts;
      const options = { ...given, colorMode: given.color ? 'truecolor' : 'none' };
      expect(text, JSON.stringify(given)).toBe((await renderMarkdown(REPORT, options)).text);
      expect(text, JSON.stringify(given)).not.toBe(plain);
    }
  });

  it('renders a mistake, then gives its line and its fix', async () => {
    const { call } = await connect();
    const { texts, isError } = await call('render_markdown', { source: 'Intro\n\n:::pannel\nBody\n:::' });
    expect(isError).toBeUndefined();
    expect(texts[0]).toContain('Body');
    expect(texts[1]).toMatch(/^line 3:\d+: .*Fix: .*panel/);
  });
});

describe('render_mermaid_ascii', () => {
  it('draws as the library does with each option', async () => {
    const { call } = await connect();
    for (const given of [
      { width: 16 },
      { useAscii: true },
      { paddingX: 12 },
      { paddingY: 8 },
      { boxBorderPadding: 3 },
    ]) {
      const [text] = (await call('render_mermaid_ascii', { source: FLOWCHART, ...given })).texts;
      expect(text, JSON.stringify(given)).toBe(renderMermaidText(FLOWCHART, given).text);
      expect(text, JSON.stringify(given)).not.toBe(renderMermaidText(FLOWCHART).text);
    }
  });

  it("colours with one of Shiki's themes", async () => {
    const { call } = await connect();
    const { text } = await call('render_mermaid_ascii', { source: SEQUENCE, color: true, theme: 'rose-pine' });
    expect(text).toContain('38;2;224;222;244');
  });

  it('names the nearest type that it draws when given another', async () => {
    const { call } = await connect();
    const refused = await call('render_mermaid_ascii', { source: '\nvenn-beta\na,b,1' });
    expect(refused).toMatchObject({ isError: true, text: expect.stringMatching(/^line 2:1: .*nearest.*mindmap/) });
  });
});

describe('render_mermaid_svg', () => {
  it("returns SVG as text, where a colour replaces the theme's", async () => {
    const { call } = await connect();
    const options = { accent: '#ff0000', padding: 5, maxWidth: 150, font: 'Georgia', transparent: true };
    const { content } = await call('render_mermaid_svg', { source: SEQUENCE, theme: 'nord', ...options });
    expect(content).toEqual([{ type: 'text', text: renderMermaidSVG(SEQUENCE, { ...THEMES.nord, ...options }) }]);
  });

  it('returns a PNG as an image under 1 MB, even of a large diagram', async () => {
    const { call } = await connect();
    const messages = Array.from(
      { length: 120 },
      (_, at) => `P${at % 6}->>P${(at * 5 + 1) % 6}: step ${at} of a long exchange`,
    );
    const { content } = await call('render_mermaid_svg', {
      source: `sequenceDiagram\n${messages.join('\n')}`,
      format: 'png',
    });
    expect(content[0]).toMatchObject({ type: 'image', mimeType: 'image/png' });
    expect(content[0].data.length).toBeLessThan(1_000_000);
    expect(PNG.sync.read(Buffer.from(content[0].data, 'base64')).height).toBeGreaterThan(1000);
  });

  it('writes the format that outputPath ends in, and returns the path', async () => {
    const { call, cwd } = await connect();
    for (const [outputPath, start] of [
      ['a.svg', '<svg'],
      ['a.PNG', '\x89PNG'],
    ]) {
      expect((await call('render_mermaid_svg', { source: SEQUENCE, outputPath })).text).toContain(
        join(cwd, outputPath),
      );
      expect(readFileSync(join(cwd, outputPath), 'latin1').slice(0, 4)).toBe(start);
    }
  });

  it('leaves the old file when the call fails', async () => {
    const { call, cwd } = await connect();
    writeFileSync(join(cwd, 'a.svg'), 'old');
    for (const given of [
      { source: 'nonsense' },
      { source: SEQUENCE, format: 'png' },
      { source: SEQUENCE, padding: 1e9 },
    ]) {
      expect((await call('render_mermaid_svg', { ...given, outputPath: 'a.svg' })).isError).toBe(true);
    }
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toBe('old');
  });
});

describe('validate_directives', () => {
  it('says that all is well, of markdown and of bare Mermaid', async () => {
    const { call } = await connect();
    for (const source of [':::panel\nHi\n:::', SEQUENCE]) {
      expect((await call('validate_directives', { source })).text).toBe('Valid: no problems found.');
    }
  });

  it('checks the diagram in a backtick fence where that will be drawn', async () => {
    const { call } = await connect();
    const given = { source: '```mermaid\nnonsense here\n```', mermaidFences: true };
    expect((await call('validate_directives', given)).text).toContain('line 2:1: error');
  });

  it('lists each mistake by line', async () => {
    const { call } = await connect();
    const { texts } = await call('validate_directives', { source: ':::\n\n:::tabs\n:::\n\n:::panel{color=puce}\nHi' });
    expect(new Set(texts[1].match(/^line \d+/gm))).toEqual(new Set(['line 1', 'line 3', 'line 6']));
  });

  it.each([
    [':::pannel\nHi\n:::\n', ':::panel\nHi\n:::\n'],
    [`${SEQUENCE}  loop daily\n  Shop->>Bank: ask\n`, expect.stringMatching(/ask\n\s*end\s*$/)],
  ])('returns the mended source of %j as a block of its own', async (source, mended) => {
    const { call } = await connect();
    const { texts } = await call('validate_directives', { source, fix: true });
    expect(texts.slice(-2)).toEqual([expect.stringContaining('no problems left'), mended]);
  });
});

describe('open_tmux_pane', () => {
  it.skipIf(!TMUX)('opens a pane, updates it and closes it', async () => {
    const tmux = await startTmux();
    const { call } = await connect({ env: tmux.callerEnv });
    const [, id] = /^Opened pane (%\d+) \(80x\d+\)/.exec((await call('open_tmux_pane', { source: '# First' })).text);
    expect((await call('open_tmux_pane', { source: SEQUENCE })).text).toContain(`Updated pane ${id}`);
    await tmux.shows(id, 'receipt');
    expect((await call('open_tmux_pane', { close: true })).text).toBe(`Closed pane ${id}.`);
  });

  it('points to render_markdown where there is no pane', async () => {
    const { call } = await connect();
    const refused = await call('open_tmux_pane', { source: 'Hi' });
    expect(refused).toMatchObject({ isError: true, text: expect.stringContaining('render_markdown') });
  });
});
