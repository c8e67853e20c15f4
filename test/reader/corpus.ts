// Reads back every flowchart of a corpus: npm run read-back -- CORPUS [WIDTH]
import { readCorpus } from '../../bench/corpus.ts';
import { report } from '../../bench/report.ts';
import { parseMermaid, renderMermaidText } from '../../src/mermaid.ts';
import { readBack } from './compare.ts';

const [file, width = '80'] = process.argv.slice(2);
let drawn = 0;
let right = 0;
for (const { source, type, place } of readCorpus([file])) {
  if (type !== 'flowchart') continue;
  const { text, form } = renderMermaidText(source, { width: Number(width) });
  if (form !== 'drawing') continue;
  drawn++;
  try {
    const graph = parseMermaid(source);
    const { found, expected } = readBack(
      /^\s*---\n/.test(source) && /^\s*title:/m.test(source) ? text.slice(text.indexOf('\n\n')) : text,
      graph,
    );
    const differ = (a, b) => [...a.edges, ...a.boxes].filter((one) => ![...b.edges, ...b.boxes].includes(one));
    if (JSON.stringify(found) === JSON.stringify(expected)) right++;
    else console.log(`${place}: misses ${differ(expected, found)}; finds ${differ(found, expected)}`);
  } catch (error) {
    console.log(`${place}: ${error.message}`);
  }
}
report('Width', 'Flowcharts drawn', 'Read back whole');
report(`${width} columns`, drawn, right);
process.exitCode = right >= 0.99 * drawn ? 0 : 1;
