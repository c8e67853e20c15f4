import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { expect, it } from 'vitest';
import { FLOWCHART, SEQUENCE } from '../../support/diagrams.ts';
import { connect, ROOT } from '../../support/inkpane.ts';

const DASHBOARD = readFileSync(`${ROOT}examples/dashboard.md`, 'utf8');
const AT_ONCE = 50;
/** In base64. */
const PNG_SIGNATURE = 'iVBORw0KGgo';

/** Each gives a tool, its arguments, and what the answer to that very call holds. */
const CALLS = [
  (n) => ['render_markdown', { source: `${DASHBOARD}\n\ncall${n}`, width: 40 + (n % 80) }, `call${n}`],
  (n) => ['render_markdown', { source: `\`\`\`ts\nconst call${n} = 1;\n\`\`\``, color: true }, `call${n}`],
  (n) => ['render_mermaid_ascii', { source: `${FLOWCHART}  C --> call${n}` }, `call${n}`],
  (n) => ['render_mermaid_svg', { source: `${SEQUENCE}  Shop->>Shop: call${n}`, theme: 'nord' }, `call${n}`],
  (n) => ['validate_directives', { source: `:::panel\ncall${n}`, fix: true }, `call${n}`],
  (n) => ['render_mermaid_ascii', { source: `call${n}` }, 'not a diagram type'],
  (n) => ['render_markdown', { path: `call${n}.md` }, `call${n}.md`],
  (n) => ['render_markdown', { source: 'x', width: -n }, 'width must be'],
  (n) =>
    n % 100 === 8
      ? ['render_mermaid_svg', { source: SEQUENCE, format: 'png' }, PNG_SIGNATURE]
      : ['render_mermaid_svg', { source: SEQUENCE, bg: 'no' }, 'bg must be'],
  (n) => [`call${n}`, {}, `no tool call${n}`],
];

it('answers 2,000 good and bad calls, fifty at a time, with its memory level', async () => {
  const { call, pid } = await connect();
  const answerTo = (name, given) =>
    call(name, given).then(
      ({ content, text }) => content[0].data ?? text,
      ({ message }) => message,
    );
  const megabytes = [];
  for (let first = 0; first < 2000; first += AT_ONCE) {
    const calls = Array.from({ length: AT_ONCE }, (_, at) => CALLS[at % CALLS.length](first + at));
    const answers = await Promise.all(calls.map(([name, given]) => answerTo(name, given)));
    for (const [at, [, , expected]] of calls.entries()) expect(answers[at]).toContain(expected);
    megabytes.push(Number((await execa('ps', ['-o', 'rss=', '-p', String(pid)])).stdout) / 1024);
  }
  const [middle, end] = [megabytes.slice(10, 20), megabytes.slice(30)].map((part) => Math.max(...part));
  expect(end).toBeLessThan(middle * 1.25);
  expect(end).toBeLessThan(200);
});
