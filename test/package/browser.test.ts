import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { renderMermaidSVG, renderMermaidText } from '../../src/mermaid.ts';
import { FLOWCHART } from '../support/diagrams.ts';
import { ROOT } from '../support/inkpane.ts';

it('inkpane/mermaid bundles for a browser without Node or Shiki, and draws synchronously', async () => {
  const { outputFiles, metafile } = await build({
    stdin: { contents: "export * from 'inkpane/mermaid';", resolveDir: ROOT },
    bundle: true,
    platform: 'browser',
    globalName: 'inkpane',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /shiki|resvg|markdown-it/.test(path))).toEqual([]);
  const bundled = runInNewContext(`${outputFiles[0].text};inkpane`, { atob });
  expect(bundled.renderMermaidSVG(FLOWCHART)).toBe(renderMermaidSVG(FLOWCHART));
  expect(bundled.renderMermaidText(FLOWCHART).text).toBe(renderMermaidText(FLOWCHART).text);
});
