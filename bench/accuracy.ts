// Counts the diagrams that are drawn whole: npm run accuracy -- CORPUS… [--widths 80,60,40] [--list]
import { parseArgs } from 'node:util';
import { checkWidth } from '../render/diagnostics/limits.ts';
import { readCorpus, type Sample } from './corpus.ts';
import { FAULTS, faultsOf } from './faults.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { widths: { type: 'string', default: '80,60,40' }, list: { type: 'boolean' } },
});

function printRow(name: string, cells: readonly (string | number)[]): void {
  console.log(name.padEnd(22) + cells.map((cell) => String(cell).padStart(9)).join(''));
}

function score(samples: readonly Sample[], form: number | 'svg'): void {
  const name = form === 'svg' ? 'SVG' : `Text at ${form} columns`;
  const faulty = samples
    .map((sample) => ({ sample, faults: faultsOf(sample, form) }))
    .filter(({ faults }) => Object.keys(faults).length > 0);
  const counts = FAULTS.map((fault) => faulty.filter(({ faults }) => fault in faults).length);
  printRow(name, [samples.length, samples.length - faulty.length, ...counts]);
  for (const { sample, faults } of values.list ? faulty : []) {
    const told = Object.entries(faults).map(([fault, detail]) => `${fault}: ${detail}`);
    console.log(`  ${sample.place} (${sample.type}) ${told.join('; ')}`);
  }
}

const samples = readCorpus(positionals.length > 0 ? positionals : ['docs', 'examples']);
const widths = values.widths.split(',').map((width) => checkWidth(Number(width)));
printRow('', ['diagrams', 'whole', ...FAULTS]);
for (const width of widths) score(samples, width);
// Our SVG cannot be held to words that were taken from it.
const recorded = samples.filter(({ words }) => words);
if (recorded.length > 0) score(recorded, 'svg');
