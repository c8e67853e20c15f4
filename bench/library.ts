import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as beautiful from 'beautiful-mermaid';
import * as lovely from 'lovely-mermaid';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { flowchart, SCALABLE } from './inputs.ts';
import { alternate, quantile, report, reportFaster, reportTimes, time } from './timing.ts';

const LIBRARY = pathToFileURL(resolve('dist/index.js')).href;
const ours: typeof import('../src/index.ts') = await import(LIBRARY);

/** A peer takes many seconds over a few diagrams. One timing of those is enough. */
const SLOW = 300;

type Render = (source: string) => unknown;

function reportQuantiles(work: string, mine: readonly number[], theirs: readonly number[]): void {
  reportFaster(`${work}, median`, quantile(mine, 0.5), quantile(theirs, 0.5));
  reportFaster(`${work}, 95th percentile`, quantile(mine, 0.95), quantile(theirs, 0.95));
}

/**
 * Only the diagrams that the peer can draw count, for both. Taking turns at each diagram, each side finds the
 * processor's caches filled by the other; taking turns at the whole set, each finds them as it left them.
 */
async function compare(name: string, sources: string[], mine: Render, theirs: Render): Promise<void> {
  for (const source of sources) await Promise.allSettled([time(() => mine(source)), time(() => theirs(source))]);
  const timed: { source: string; own: number; peer: number }[] = [];
  for (const source of sources) {
    const jobs = [() => mine(source), () => theirs(source)];
    const first = await alternate(jobs, 1, 0).catch(() => undefined);
    if (!first) continue;
    const [own = 0, peer = 0] = (first[1] ?? 0) > SLOW ? first : await alternate(jobs, 3, 0);
    timed.push({ source, own, peer });
  }
  console.log(`${timed.length} flowcharts to ${name}`);
  reportQuantiles(
    '  By diagram',
    timed.map((one) => one.own),
    timed.map((one) => one.peer),
  );
  const inTurn: [number[], number[]] = [[], []];
  for (const { source } of timed) inTurn[0].push(await time(() => mine(source)));
  for (const { source, peer } of timed) inTurn[1].push(peer > SLOW ? peer : await time(() => theirs(source)));
  reportQuantiles('  By set', ...inTurn);
}

/** lovely-mermaid is the fastest peer that draws text, and beautiful-mermaid the fastest that draws SVG. */
export async function diagrams(sources: string[]): Promise<void> {
  await compare('text, beside lovely-mermaid', sources, ours.renderMermaidText, (source) => {
    const art = lovely.render(source);
    if (!art) throw new Error('Not drawn.');
    return art.plain.join('\n');
  });
  await compare('SVG, beside beautiful-mermaid', sources, ours.renderMermaidSVG, beautiful.renderMermaidSVG);
}

export async function slowest(sources: string[]): Promise<void> {
  const jobs = sources.map((source) => () => ours.renderMermaidText(source));
  const times = await alternate(jobs, 5, 2);
  const most = Math.max(...times);
  const work = `Slowest of ${sources.length} flowcharts (number ${times.indexOf(most) + 1}), warm`;
  reportTimes(work, most, quantile(times, 0.5), 'the median');
}

export async function large(): Promise<void> {
  const source = flowchart(500, 660);
  const jobs = [
    () => ours.renderMermaidText(source),
    () => ours.renderMermaidSVG(source),
    () => beautiful.renderMermaidSVG(source),
  ];
  const [text = 0, svg = 0, theirs = 0] = await alternate(jobs, 5, 2);
  reportFaster(`500 nodes to text (${ours.renderMermaidText(source).form}), beside the peer's SVG`, text, theirs);
  reportFaster('500 nodes to SVG', svg, theirs);
}

/** Megabytes that a fresh process grows by while it renders a source. */
function memoryGrowth(source: string, mermaid: boolean): number {
  const script = `
    import { readFileSync } from 'node:fs';
    const library = await import(${JSON.stringify(LIBRARY)});
    const source = readFileSync(0, 'utf8');
    const before = process.memoryUsage().rss;
    await library.${mermaid ? 'renderMermaidText' : 'renderMarkdown'}(source);
    console.log(process.memoryUsage().rss - before);`;
  return Number(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { input: source })) / 2 ** 20;
}

export async function scaling(): Promise<void> {
  for (const { name, size, mermaid, make } of SCALABLE) {
    const render = mermaid ? ours.renderMermaidText : ours.renderMarkdown;
    const sources = [make(size), make(10 * size)];
    const [small = '', large = ''] = sources;
    // Ten small renders are timed as one, so that they pay their share of collecting garbage, as the large one does.
    const tenSmall = async (): Promise<void> => {
      for (let count = 0; count < 10; count++) await render(small);
    };
    const [ten = 0, big = 0] = await alternate([tenSmall, () => render(large)], 9, 2);
    const memory = sources.map((source) => `${memoryGrowth(source, mermaid).toFixed(0)} MB`).join(' to ');
    report(
      `${size} to ${10 * size} ${name}`,
      `${((10 * big) / ten).toFixed(1)} times the time (${big.toFixed(0)} ms), memory ${memory}`,
    );
  }
}

export async function dashboard(): Promise<void> {
  const source = readFileSync('examples/dashboard.md', 'utf8');
  const remark = unified().use(remarkParse).use(remarkGfm);
  const [mine = 0, theirs = 0] = await alternate(
    [() => ours.renderMarkdown(source), () => remark.parse(source)],
    300,
    100,
  );
  reportTimes('Dashboard, warm', mine, theirs, "remark's parse");
}
