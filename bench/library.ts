import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as beautiful from 'beautiful-mermaid';
import * as lovely from 'lovely-mermaid';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { type Flowchart, flowchart, SCALABLE } from './inputs.ts';
import { grouped, report, reportRatio, reportSpeedup } from './report.ts';
import { alternate, type Job, quantile, time } from './timing.ts';

const LIBRARY = pathToFileURL(resolve('dist/index.js')).href;
const ours: typeof import('../src/index.ts') = await import(LIBRARY);

/** A peer takes many seconds over a few diagrams. One timing of those is enough. */
const SLOW = 300;
/** Passes over a corpus. With fewer, V8 is still optimising while the times are taken. */
const WARM_UPS = 10;
const ROUNDS = 5;

type Render = (source: string) => unknown;

/** Only the diagrams that the peer can draw count, for both. The two take turns at each. */
async function compare(
  form: string,
  samples: readonly Flowchart[],
  mine: Render,
  peerName: string,
  theirs: Render,
): Promise<void> {
  const drawn: { jobs: Job[]; first: number }[] = [];
  for (const { source } of samples) {
    const first = await time(() => theirs(source)).catch(() => undefined);
    if (first === undefined) continue;
    drawn.push({ jobs: (first > SLOW ? [mine] : [mine, theirs]).map((render) => () => render(source)), first });
  }
  await alternate(
    drawn.flatMap(({ jobs }) => jobs),
    0,
    WARM_UPS,
  );
  const own: number[] = [];
  const peer: number[] = [];
  for (const { jobs, first } of drawn) {
    const [ownTime = 0, peerTime = first] = await alternate(jobs, ROUNDS, 0);
    own.push(ownTime);
    peer.push(peerTime);
  }
  for (const [name, share] of Object.entries({ median: 0.5, '95th percentile': 0.95 })) {
    reportSpeedup(`${form}, ${name} of ${drawn.length}`, quantile(own, share), peerName, quantile(peer, share));
  }
}

/** lovely-mermaid is the fastest peer that draws text. */
export function text(samples: readonly Flowchart[]): Promise<void> {
  return compare('Text', samples, ours.renderMermaidText, 'lovely-mermaid', (source) => {
    const art = lovely.render(source);
    if (!art) throw new Error('Not drawn.');
    return art.plain.join('\n');
  });
}

/** beautiful-mermaid is the fastest peer that draws SVG. */
export function svg(samples: readonly Flowchart[]): Promise<void> {
  return compare('SVG', samples, ours.renderMermaidSVG, 'beautiful-mermaid', beautiful.renderMermaidSVG);
}

export async function slowest(samples: readonly Flowchart[]): Promise<void> {
  const jobs = samples.map((sample) => () => ours.renderMermaidText(sample.source));
  const times = await alternate(jobs, ROUNDS, WARM_UPS);
  const most = Math.max(...times);
  reportRatio(`The slowest of ${samples.length} flowcharts, as text`, most, 'The median', quantile(times, 0.5));
  console.log(`It is ${samples[times.indexOf(most)]?.place}.`);
}

export async function large(): Promise<void> {
  const source = flowchart(500, 660);
  const jobs = [() => ours.renderMermaidSVG(source), () => beautiful.renderMermaidSVG(source)];
  const [mine = 0, theirs = 0] = await alternate(jobs, ROUNDS, 2);
  reportSpeedup('SVG, 500 nodes and 660 edges', mine, 'beautiful-mermaid', theirs);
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
    const memory = sources.map((source) => memoryGrowth(source, mermaid).toFixed(0)).join(' to ');
    report(
      `${grouped(size)} to ${grouped(10 * size)} ${name}`,
      `${big.toFixed(0)} ms`,
      ((10 * big) / ten).toFixed(1),
      `${memory} MB`,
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
  reportRatio('A dashboard, in the library', mine, "remark's parse alone", theirs);
}
