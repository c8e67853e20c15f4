import { readCorpus, type Sample } from './corpus.ts';

const WORDS = 'load parse check store render retry queue token cache request worker index config report'.split(' ');

/** A seeded source of whole numbers below a bound. */
function dice(seed: number): (bound: number) => number {
  let state = seed * 7919 + 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** A tree with some further edges, most of them short and forward, as flowcharts that people write are. */
export function flowchart(nodes: number, edges: number, seed = 1): string {
  const roll = dice(seed);
  const words = (count: number): string => Array.from({ length: count }, () => WORDS[roll(WORDS.length)]).join(' ');
  const lines = [`flowchart ${seed % 3 === 0 ? 'LR' : 'TD'}`];
  for (let at = 0; at < nodes; at++)
    lines.push(`n${at}${roll(5) === 0 ? `{${words(2)}?}` : `[${words(1 + roll(3))}]`}`);
  for (let at = 1; at <= edges; at++) {
    const target = at < nodes ? at : 1 + roll(nodes - 1);
    const source = target - 1 - roll(Math.min(target, 6));
    const [from, to] = at >= nodes && roll(5) === 0 ? [target, source] : [source, target];
    lines.push(`n${from} -->${roll(4) === 0 ? `|${words(1)}|` : ''} n${to}`);
  }
  return lines.join('\n');
}

export type Flowchart = Pick<Sample, 'place' | 'source'>;

/** The flowcharts of a corpus, or generated ones where none is named. */
export function flowcharts(paths: readonly string[]): Flowchart[] {
  if (paths.length === 0) {
    return Array.from({ length: 200 }, (_, at) => {
      const nodes = 4 + (at % 17);
      return { place: `generated flowchart ${at + 1}`, source: flowchart(nodes, Math.round(nodes * 1.2), at + 1) };
    });
  }
  const found = readCorpus(paths).filter(({ type }) => type === 'flowchart');
  if (found.length === 0) throw new Error(`There is no flowchart in ${paths.join(', ')}.`);
  return found;
}

/** Labelled edges between any two of a few nodes: far from planar, and so the hardest kind of graph for its size. */
export function denseFlowchart(nodes: number, edges: number): string {
  const roll = dice(1);
  const edge = (at: number): string => {
    const from = roll(nodes);
    return `Service${from} -->|call ${at}| Service${(from + 1 + roll(nodes - 1)) % nodes}`;
  };
  return `flowchart TD\n${repeat(edges, edge)}`;
}

export const TYPESCRIPT_BLOCK = `\`\`\`ts
import { readFile } from 'node:fs/promises';

interface Order { id: string; total: number }

/** Sums the paid orders. */
export async function revenue(path: string): Promise<number> {
  const orders: Order[] = JSON.parse(await readFile(path, 'utf8'));
  return orders.filter((order) => order.total > 0).reduce((sum, { total }) => sum + total, 0);
}
\`\`\`
`;

const repeat = (count: number, line: (at: number) => string): string =>
  Array.from({ length: count }, (_, at) => line(at)).join('\n');

/** Inputs that can be made any size, each with the size that it starts at. */
export const SCALABLE: readonly { name: string; size: number; mermaid: boolean; make(size: number): string }[] = [
  { name: 'nodes', size: 100, mermaid: true, make: (size) => flowchart(size, Math.round(size * 1.32)) },
  {
    name: 'messages',
    size: 200,
    mermaid: true,
    make: (size) =>
      `sequenceDiagram\n${repeat(size, (at) => `P${at % 5}->>P${(at * 3 + 1) % 5}: ${WORDS[at % WORDS.length]} item ${at}`)}`,
  },
  {
    name: 'table rows',
    size: 500,
    mermaid: false,
    make: (size) =>
      `| Job | State | Note |\n|---|---|---|\n${repeat(size, (at) => `| job ${at} | **done** | ${WORDS.slice(at % 5).join(' ')} |`)}`,
  },
  {
    name: 'list items',
    size: 500,
    mermaid: false,
    make: (size) => repeat(size, (at) => `- item *${at}* ${WORDS.join(' ')}`),
  },
  {
    name: 'code lines',
    size: 500,
    mermaid: false,
    make: (size) => `\`\`\`ts\n${repeat(size, (at) => `const value${at} = load(${at});`)}\n\`\`\``,
  },
  {
    name: 'directives',
    size: 200,
    mermaid: false,
    make: (size) => repeat(size, (at) => `:::panel{title="Step ${at}"}\n${WORDS.join(' ')}\n:::\n`),
  },
];
