// Counts the diagrams that are drawn whole: npm run accuracy -- CORPUS… [--widths 80,60,40] [--max-width 900] [--list]
import { parseArgs } from 'node:util';
import { checkWidth } from '../render/diagnostics/limits.ts';
import { readCorpus, type Sample } from './corpus.ts';
import { FAULTS, faultsOf } from './faults.ts';
import { report } from './report.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    widths: { type: 'string', default: '80,60,40' },
    'max-width': { type: 'string', default: '900' },
    list: { type: 'boolean' },
  },
});

function score(samples: readonly Sample[], form: 'text' | 'svg', width: number): void {
  const name = form === 'svg' ? `SVG within ${width} px` : `Text within ${width} columns`;
  const faulty = samples
    .map((sample) => ({ sample, faults: faultsOf(sample, form, width) }))
    .filter(({ faults }) => Object.keys(faults).length > 0);
  const counts = FAULTS.map((fault) => faulty.filter(({ faults }) => fault in faults).length);
  report(name, samples.length, samples.length - faulty.length, ...counts);
  for (const { sample, faults } of values.list ? faulty : []) {
    const told = Object.entries(faults).map(([fault, detail]) => `${fault}: ${detail}`);
    console.log(`  ${sample.place} (${sample.type}) ${told.join('; ')}`);
  }
}

const samples = readCorpus(positionals.length > 0 ? positionals : ['docs']);
const widths = values.widths.split(',').map((width) => checkWidth(Number(width)));
report('Drawn as', 'Diagrams', 'Whole', ...FAULTS);
for (const width of widths) score(samples, 'text', width);
score(samples, 'svg', Number(values['max-width']));
