// Reads back every flowchart of a corpus: npm run read-back -- FILE.jsonl [WIDTH]. Each line of the file is an object
// with a `source`; those whose `type` is not `flowchart`, or that are not `valid`, are left out.
import { readFileSync } from 'node:fs';
import { parseMermaid, renderMermaidText } from '../../src/mermaid.ts';
import { readBack } from './compare.ts';

const [file, width = '80'] = process.argv.slice(2);
let drawn = 0;
let right = 0;
for (const [at, line] of readFileSync(file, 'utf8').trim().split('\n').entries()) {
  const { source, type = 'flowchart', valid = true } = JSON.parse(line);
  if (type !== 'flowchart' || !valid) continue;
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
    else console.log(`line ${at + 1}: misses ${differ(expected, found)}; finds ${differ(found, expected)}`);
  } catch (error) {
    console.log(`line ${at + 1}: ${error.message}`);
  }
}
console.log(`${right} of ${drawn} drawn flowcharts read back whole at ${width} columns`);
process.exitCode = right >= 0.99 * drawn ? 0 : 1;
