// Shows why a graph came out as it did: npm run explain -- FILE [--line N] [--width W] [--svg] [--pictures]
import { parseArgs } from 'node:util';
import { readCorpus } from '../../bench/corpus.ts';
import type { Graph } from '../../render/mermaid/graph/model.ts';
import { costOf } from '../../render/mermaid/layout/cost.ts';
import type { Drawing } from '../../render/mermaid/layout/drawing.ts';
import { layOut } from '../../render/mermaid/layout/index.ts';
import type { Trace } from '../../render/mermaid/layout/trace.ts';
import { PixelMeasures } from '../../render/mermaid/paint/svg/graph/measures.ts';
import { resolveOptions } from '../../render/mermaid/paint/svg/options.ts';
import { Sheet } from '../../render/mermaid/paint/svg/sheet.ts';
import { paintScene } from '../../render/mermaid/paint/text/graph.ts';
import { CellMeasures } from '../../render/mermaid/paint/text/measures.ts';
import { parseDiagram } from '../../render/mermaid/pipeline/parse.ts';
import { screenOf } from '../../render/text/screen.ts';
import { textOf } from '../../render/text/span.ts';

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    line: { type: 'string' },
    width: { type: 'string' },
    svg: { type: 'boolean' },
    pictures: { type: 'boolean' },
  },
});
const sample = readCorpus(files).find(({ place }) => !flags.line || place.endsWith(`:${flags.line}`));
const model = sample && parseDiagram(sample.source).model;
if (!model || !('groups' in model)) throw new Error(`There is no graph at ${files.join(', ')}:${flags.line ?? 1}.`);
const graph = model as Graph;
const width = Number(flags.width ?? (flags.svg ? Number.POSITIVE_INFINITY : 80));
const cells = new CellMeasures(graph, screenOf(width), {});

/** Prints each attempt with the time of its phases, and what its picture costs. */
class Printer implements Trace {
  readonly #names = new Map<Drawing, string>();
  #name = '';
  #phases = new Map<string, { runs: number; failures: number; time: number }>();
  #since = 0;

  attempt(name: string): void {
    console.log(`\n${name}`);
    this.#name = name;
    this.#phases = new Map();
    this.#since = performance.now();
  }

  phase(name: string, result: unknown): void {
    const { runs = 0, failures = 0, time = 0 } = this.#phases.get(name) ?? {};
    this.#phases.set(name, {
      runs: runs + 1,
      failures: failures + Number(!result),
      time: time + performance.now() - this.#since,
    });
    this.#since = performance.now();
  }

  outcome(drawing: Drawing | undefined): void {
    for (const [name, { runs, failures, time }] of this.#phases) {
      const note = `${runs > 1 ? `  ${runs} times` : ''}${failures > 0 ? `  ${failures} failed` : ''}`;
      console.log(`  ${name.padEnd(11)}${time.toFixed(2).padStart(8)} ms${note}`);
    }
    if (!drawing) {
      console.log('  No picture: it is too wide, or has the rows of an earlier attempt.');
      return;
    }
    this.#names.set(drawing, this.#name);
    const { scene, cost, isEasy } = drawing;
    const { turns, crossings } = costOf(scene);
    console.log(
      `  ${scene.width} by ${scene.height}, ${turns} turns, ${crossings} crossings: costs ${cost.toFixed(1)}${isEasy ? ', and fits with ease' : ''}`,
    );
    if (flags.pictures && !flags.svg) console.log(paintScene(scene, cells, false).map(textOf).join('\n'));
  }

  chosen(drawing: Drawing | undefined): void {
    console.log(`\nChosen: ${(drawing && this.#names.get(drawing)) ?? 'none'}`);
  }
}

layOut(graph, flags.svg ? new PixelMeasures(new Sheet(resolveOptions({})), graph.edges) : cells, width, {
  trace: new Printer(),
});
