// npm run bench [-- CORPUS.jsonl] [--only PART,PART]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { dashboard, diagrams, large, scaling } from './library.ts';
import { cli, server, start } from './programs.ts';

const PARTS = { diagrams, large, scaling, dashboard, cli, start, server };

const { values, positionals } = parseArgs({ allowPositionals: true, options: { only: { type: 'string' } } });
const chosen = values.only?.split(',') ?? Object.keys(PARTS);
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus()[0]?.model}, ${cpus().length} cores, ${memory} GB; Node ${process.version} on ${process.platform}\n`,
);
for (const [name, run] of Object.entries(PARTS)) if (chosen.includes(name)) await run(positionals[0]);
