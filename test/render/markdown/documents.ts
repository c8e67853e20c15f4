import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { DIRECTIVES } from '../../../render/markdown/directives/index.ts';

// Words are short enough never to be broken, and start with a letter that no mark or keyword holds.
const word = fc.stringMatching(/^q[a-z]{2,5}$/);
const filler = fc.constantFrom('漢字かな', '👩‍👩‍👧', '🇳🇴', 'e\u0301', '12:30', 'a\tb', '§±', 'x'.repeat(45));
const piece = fc.oneof(
  { weight: 6, arbitrary: word },
  filler,
  fc.tuple(fc.constantFrom('**', '*', '`', '~~'), word).map(([mark, text]) => mark + text + mark),
  word.map((text) => `:badge[${text}]{color=green}`),
  word.map((text) => `[${text}](https://example.org/a/long/path)`),
);
const prose = fc.tuple(word, fc.array(piece, { maxLength: 7 })).map((parts) => parts.flat().join(' '));
const title = fc.array(word, { minLength: 1, maxLength: 5 }).map((words) => words.join(' '));
const some = (arbitrary, maxLength = 3) => fc.array(arbitrary, { minLength: 1, maxLength });
const amount = fc.integer({ min: -50, max: 20_000 });

function fence(opener, body) {
  const colons = ':'.repeat(Math.max(2, ...(body.match(/:{3,}/g) ?? []).map((run) => run.length)) + 1);
  return `${colons}${opener}\n${body}\n${colons}`;
}

const titled = (name, key, body) =>
  fc.tuple(title, body).map(([text, lines]) => fence(`${name}{${key}="${text}"}`, lines));
const linesOf = (arbitrary) => some(arbitrary, 5).map((lines) => lines.join('\n'));
const indent = (text, first, rest) => first + text.replaceAll('\n', `\n${rest}`);

const table = fc
  .integer({ min: 1, max: 6 })
  .chain((count) =>
    some(fc.array(prose, { minLength: count, maxLength: count })).map(([head, ...body]) =>
      [head, head.map(() => '--:'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n'),
    ),
  );

const leaf = fc.oneof(
  prose,
  table,
  fc.tuple(fc.integer({ min: 1, max: 6 }), prose).map(([level, text]) => `${'#'.repeat(level)} ${text}`),
  linesOf(prose.map((text) => `\t${text}`)).map((lines) => `\`\`\`\n${lines}\n\`\`\``),
  titled('diff', 'title', linesOf(prose.map((text) => `+ ${text}`))),
  titled('bar', 'title', linesOf(fc.tuple(title, amount).map((pair) => pair.join(': ')))),
  titled('timeline', 'title', linesOf(fc.tuple(title, prose).map(([date, text]) => `- ${date}: ${text}`))),
  titled('stat', 'value', prose),
  titled('divider', 'label', fc.constant('')),
  fc
    .tuple(fc.constantFrom('gauge', 'progress'), title, amount)
    .map(([name, text, value]) => fence(`${name}{label="${text}" value=${value} max=9000}`, '')),
  linesOf(fc.tuple(fc.nat(4), prose).map(([depth, text]) => '  '.repeat(depth) + text)).map((lines) =>
    fence('tree', lines),
  ),
);

function blocks(depth) {
  if (depth === 0) return some(leaf, 2).map((parts) => parts.join('\n\n'));
  const inner = blocks(depth - 1);
  const column = fc
    .tuple(fc.constantFrom('', '{width=5%}', '{width=25%}', '{width=12}'), inner)
    .map(([width, body]) => fence(`col${width}`, body));
  const block = fc.oneof(
    leaf,
    titled('panel', 'title', inner),
    titled('callout', 'title', inner),
    titled('quote', 'by', inner),
    some(column, 4).map((parts) => fence('columns', parts.join('\n'))),
    inner.map((text) => indent(text, '> ', '> ')),
    fc.tuple(prose, inner).map(([text, body]) => indent(`${text}\n\n${body}`, '1. [x] ', '   ')),
  );
  return some(block, 2).map((parts) => parts.join('\n\n'));
}

/** Valid documents, nested three deep. */
export const documents = blocks(3);

export const wordsOf = (text) => text.match(/(?<![a-z:])q[a-z]{2,5}/g) ?? [];

export const example = (name) => readFileSync(new URL(`../../../examples/${name}.md`, import.meta.url), 'utf8');

const SPLINTERS = [
  ...':::,::::,::,:::panel,:::col,:::gauge,:::code,::: tabs,::bar,```,```mermaid,```{panel},> ,- ,1. ,    '.split(','),
  ...'\t,{,},",“,=,|,\\,[^a]: ,[^a],<!--,<pre>,<b>,:title: ,:badge[x]{color=gren},\r,\u00a0,\u001b[2J,\n,\n\n'.split(
    ',',
  ),
];
const EDITS = {
  dropLine: (lines, at) => lines.toSpliced(at, 1),
  repeatLine: (lines, at) => lines.toSpliced(at, 0, lines[at]),
  addLine: (lines, at, splinter) => lines.toSpliced(at, 0, splinter),
  prefix: (lines, at, splinter) => lines.with(at, splinter + lines[at]),
  insert: (lines, at, splinter, column) => lines.with(at, [...lines[at]].toSpliced(column, 0, splinter).join('')),
  dropCharacter: (lines, at, _, column) => lines.with(at, [...lines[at]].toSpliced(column, 1).join('')),
};
const edit = fc.tuple(fc.constantFrom(...Object.values(EDITS)), fc.nat(), fc.constantFrom(...SPLINTERS), fc.nat(24));

/** Damages a document by a few small edits. */
export const damaged = (originals) =>
  fc
    .tuple(originals, some(edit, 6))
    .map(([text, edits]) =>
      edits
        .reduce(
          (lines, [apply, at, ...rest]) => (lines.length > 0 ? apply(lines, at % lines.length, ...rest) : lines),
          text.split('\n'),
        )
        .join('\n'),
    );

export const examples = fc.constantFrom(
  example('dashboard'),
  example('architecture'),
  DIRECTIVES.map((directive) => directive.example).join('\n\n'),
);
