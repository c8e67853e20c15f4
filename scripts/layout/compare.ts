// Compares two builds, and shows the pictures that differ side by side:
// npm run compare -- OLD/dist NEW/dist CORPUS… [--width W] [--svg FILE.html]
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import stringWidth from 'string-width';
import { readCorpus } from '../../bench/corpus.ts';
import type * as Inkpane from '../../src/mermaid.ts';
import { messageOf } from '../../src/runtime/caught.ts';

type Build = typeof Inkpane;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { width: { type: 'string', default: '80' }, svg: { type: 'string' } },
});
const builds: Build[] = await Promise.all(
  positionals.slice(0, 2).map((dist) => import(pathToFileURL(resolve(dist, 'mermaid.js')).href)),
);
const width = Number(flags.width);

function draw(build: Build, source: string): string {
  try {
    if (flags.svg) return build.renderMermaidSVG(source);
    const { text, diagnostics } = build.renderMermaidText(source, { width });
    return [text, ...diagnostics.map(({ line, code }) => `line ${line}: ${code}`)].join('\n');
  } catch (error) {
    return messageOf(error);
  }
}

function sideBySide(before: string, after: string): string {
  const [left, right] = [before.split('\n'), after.split('\n')];
  const rows = Array.from({ length: Math.max(left.length, right.length) }, (_, at) => {
    const line = left[at] ?? '';
    return `${line}${' '.repeat(Math.max(0, width - stringWidth(line)))}  ‖  ${right[at] ?? ''}`.trimEnd();
  });
  return rows.join('\n');
}

const image = (svg: string): string =>
  `<img style="width:48%;vertical-align:top" src="data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}">`;

const samples = readCorpus(positionals.slice(2));
const changed = samples.flatMap(({ place, source }) => {
  const [before = '', after = ''] = builds.map((build) => draw(build, source));
  return before === after ? [] : { place, before, after };
});
if (flags.svg) {
  const sections = changed.map(
    ({ place, before, after }) => `<h2>${place.replaceAll('<', '&lt;')}</h2>${image(before)} ${image(after)}`,
  );
  writeFileSync(flags.svg, `<!doctype html><meta charset="utf-8">${sections.join('\n')}`);
} else {
  for (const { place, before, after } of changed) console.log(`${place}\n${sideBySide(before, after)}\n`);
}
console.log(`${changed.length} of ${samples.length} pictures differ.`);
