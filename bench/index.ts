// npm run bench -- [CORPUS…] [--only PART,PART] [--file FILE]…
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { hook } from './hook.ts';
import { flowcharts } from './inputs.ts';
import { dashboard, large, scaling, slowest, svg, text } from './library.ts';
import { pane } from './pane.ts';
import { cli, server, start } from './programs.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string' }, file: { type: 'string', multiple: true, default: [] } },
});

const PARTS = {
  text: () => text(flowcharts(positionals)),
  svg: () => svg(flowcharts(positionals)),
  large,
  slowest: () => slowest(flowcharts(positionals)),
  dashboard,
  cli: () => cli(values.file),
  pane,
  hook,
  start,
  scaling,
  server: () => server(flowcharts(positionals)),
};

const chosen = values.only?.split(',') ?? Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part ${unknown}. The parts are ${Object.keys(PARTS).join(', ')}.`);
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `${cpus()[0]?.model}, ${cpus().length} cores, ${memory} GB; Node ${process.version} on ${process.platform}\n`,
);
for (const [name, run] of Object.entries(PARTS)) if (chosen.includes(name)) await run();
