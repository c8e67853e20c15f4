import { RenderError, replacement } from '../../diagnostics/diagnostic.ts';
import { typoOf } from '../../diagnostics/nearest.ts';
import type { DiagramType } from '../diagrams/diagram-type.ts';
import { DIAGRAM_TYPES } from '../diagrams/index.ts';
import type { Report } from '../source/codes.ts';
import type { DiagramSource, Preamble } from '../source/read.ts';
import { partOf, quoted, type Statement } from '../source/statement.ts';

/** The types that Mermaid has and inkpane does not draw, each with the nearest one that it does. */
const UNDRAWN: Readonly<Record<string, string>> = {
  agentflow: 'flowchart',
  cynefin: 'quadrantChart',
  eventmodeling: 'sequenceDiagram',
  ishikawa: 'mindmap, with the effect as its root',
  railroad: 'flowchart LR',
  swimlane: 'flowchart, with a subgraph for each lane',
  usecase: 'flowchart LR, with a subgraph for the system',
  venn: 'mindmap, with a branch for each set and each overlap',
  wardley: 'quadrantChart, with evolution across and visibility up',
  zenuml: 'sequenceDiagram',
};
const SUFFIX = /(?<=..)(?:-?(?:diagram|chart|board))?(?:-v2|-?beta)?$/i;
const FIRST_WORD = /^[A-Za-z][\w-]*/;
/** What may follow the keyword on its line. */
const HEADER_REST = /^\s*(?:$|[;:]\s*$|;|%%|(?:T[BD]|BT|LR|RL|horizontal|vertical|showData|title)\b)/;
/** The header that a first statement calls for, where it is plainly no header itself. */
const IMPLIED: readonly (readonly [header: string, statement: RegExp])[] = [
  ['stateDiagram-v2', /^\[\*\] *-->|^state (?:"|\w+ *\{)/],
  ['flowchart TD', /^[^\s"]+(?:\s*[[({].*[\])}])?\s*(?:-->|==>|-\.->)(?!>)/],
  ['classDiagram', /^[^\s"]+ *(?:"[^"]*" *)?(?:(?:<\||\*| o)(?:--|\.\.)|(?:--|\.\.)(?:\|>|\*)|\.\.>)|^class \S+ *\{/],
  ['erDiagram', /^\S+ +[|}][|o](?:--|\.\.)[|o][|{]/],
  ['sequenceDiagram', /^[^\s":]+ ?--?>>[^:]+:|^participant \S+(?: as .*)?$/],
];

function typeOf(keyword: string): DiagramType | undefined {
  return DIAGRAM_TYPES.find((type) => type.keywords.includes(keyword));
}

function nearestTo(word: string): string | undefined {
  const name = word.replace(/(?:(?<=^railroad)-[a-z]{3,4})?-beta$/, '');
  return Object.hasOwn(UNDRAWN, name) ? UNDRAWN[name] : undefined;
}

/** Whether a statement opens a diagram, of a type that is drawn or not, and is not merely prose that starts alike. */
export function isDiagramHeader(text: string): boolean {
  const word = FIRST_WORD.exec(text)?.[0] ?? '';
  const rest = text.slice(word.length);
  return HEADER_REST.test(rest) && (typeOf(word) ?? typeOf(`${word}-beta`) ?? nearestTo(word)) !== undefined;
}

function unknownType(first: Statement | undefined, word: string): RenderError {
  const drawn = DIAGRAM_TYPES.map(({ keywords }) => keywords[0]).join(', ');
  const nearest = nearestTo(word);
  const cause = first ? `${quoted(word || first.text)} is not a diagram type.` : 'The diagram is empty.';
  const message = nearest
    ? `inkpane does not draw ${word} diagrams. The nearest that it draws is ${nearest}.`
    : `${cause} Start with one of: ${drawn}.`;
  return new RenderError('mermaid-unknown-type', message, first);
}

export interface Detected {
  readonly type: DiagramType;
  readonly source: DiagramSource;
}

/** The keyword that an unknown word is probably a typo for. */
function meantKeyword(word: string): string | undefined {
  const keywords = DIAGRAM_TYPES.flatMap((type) => type.keywords);
  const stemOf = (one: string): string => one.replace(SUFFIX, '');
  // A suffix must not make a short word pass for a typo: any two letters are that near to "erDiagram".
  const stem = typoOf(stemOf(word), keywords.map(stemOf));
  return typoOf(word, keywords) ?? keywords.find((one) => stemOf(one) === stem);
}

/** Whether a word near a keyword stands for it. It does not if it starts a statement, is used again or looks like `classA`. */
function isMisspelling(written: string, keyword: string, [first, ...others]: readonly Statement[]): boolean {
  if (keyword.toLowerCase() === written.toLowerCase() || /diagram|chart|beta/i.test(written)) return true;
  const rest = first?.text.slice(written.length).replace(/^ \w\w\b/, (direction) => direction.toUpperCase()) ?? '';
  if (!HEADER_REST.test(rest)) return false;
  if (keyword.toLowerCase().startsWith(written.toLowerCase())) return true;
  const isName = /[a-z][A-Z\d]\w?$/.test(written) || others.some(({ text }) => text.split(/[^\w-]+/).includes(written));
  return !isName;
}

function withArticle(name: string): string {
  return `${/^[AEIOU]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** Finds a diagram's type from its first statement, forgiving a typo there. */
export function detectType({ statements, config, top }: Preamble, report: Report): Detected {
  const [first] = statements;
  const word = FIRST_WORD.exec(first?.text ?? '')?.[0] ?? '';
  if (!first || nearestTo(word)) throw unknownType(first, word);
  const openedBy = (keyword: string, written = word): DiagramSource => ({
    keyword,
    header: partOf(first, written.length),
    statements: statements.slice(1),
    config,
    top,
  });
  const named = typeOf(word);
  if (named) return { type: named, source: openedBy(word) };
  const implied = IMPLIED.find(([, pattern]) => pattern.test(first.text.slice(0, 500)))?.[0];
  const [impliedKeyword = ''] = implied?.split(' ') ?? [];
  const impliedType = typeOf(impliedKeyword);
  if (impliedType) {
    const fix = replacement(`Add "${implied}" above it.`, first, 0, `${implied}\n${' '.repeat(first.column - 1)}`);
    const message = `The diagram names no type, which Mermaid itself would refuse. Drawn as ${withArticle(impliedType.name)}.`;
    report('mermaid-header', first, message, fix);
    const header = partOf(first, 0, 0);
    return { type: impliedType, source: { keyword: impliedKeyword, header, statements, config, top } };
  }
  const written = word + (/^ (?:diagram|chart|graph)\b(?:-v2|-beta)?/i.exec(first.text.slice(word.length))?.[0] ?? '');
  const keyword = word.length > 1 ? meantKeyword(/^git$/i.test(word) ? written.replace(' ', '') : word) : undefined;
  const type = keyword && typeOf(keyword);
  if (!keyword || !type || !isMisspelling(written, keyword, statements)) throw unknownType(first, word);
  const fix = replacement(`Write "${keyword}".`, first, written.length, keyword);
  report('mermaid-header', first, `Mermaid itself would refuse "${written}". It is read as "${keyword}".`, fix);
  return { type, source: openedBy(keyword, written) };
}
