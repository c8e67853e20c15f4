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
  architecture: 'flowchart',
  block: 'flowchart',
  requirement: 'flowchart',
  requirementDiagram: 'flowchart',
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
  const plausible = /^\s*(?:$|[;:]\s*$|;|%%|(?:T[BD]|BT|LR|RL|horizontal|vertical|showData|title)\b)/.test(rest);
  return plausible && (typeOf(word) ?? typeOf(`${word}-beta`) ?? nearestTo(word)) !== undefined;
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

/** The keyword that a word which is none was probably meant to be. */
function meantKeyword(word: string): string | undefined {
  const keywords = DIAGRAM_TYPES.flatMap((type) => type.keywords);
  const stemOf = (one: string): string => one.replace(SUFFIX, '');
  // A suffix must not make a short word pass for a typo: any two letters are that near to "erDiagram".
  const stem = typoOf(stemOf(word), keywords.map(stemOf));
  return typoOf(word, keywords) ?? keywords.find((one) => stemOf(one) === stem);
}

/** Finds a diagram's type from its first statement, forgiving a typo there. */
export function detectType({ statements, config, top }: Preamble, report: Report): Detected {
  const [first] = statements;
  const word = FIRST_WORD.exec(first?.text ?? '')?.[0] ?? '';
  if (!first || nearestTo(word)) throw unknownType(first, word);
  const openedBy = (keyword: string): DiagramSource => ({
    keyword,
    header: partOf(first, word.length),
    statements: statements.slice(1),
    config,
    top,
  });
  const named = typeOf(word);
  if (named) return { type: named, source: openedBy(word) };
  const linked = /^[^\s"]+(?:\s*[[({].*[\])}])?\s*(?:-->|==>|-\.->)(?!>)/.test(first.text.slice(0, 500));
  const flowchart = typeOf('flowchart');
  if (linked && flowchart) {
    const fix = replacement('Add "flowchart TD" above it.', first, 0, `flowchart TD\n${' '.repeat(first.column - 1)}`);
    report(
      'mermaid-header',
      first,
      'The diagram names no type, which Mermaid itself would refuse. Drawn as a flowchart.',
      fix,
    );
    return { type: flowchart, source: { keyword: 'flowchart', header: partOf(first, 0, 0), statements, config, top } };
  }
  const keyword = word.length > 1 ? meantKeyword(word) : undefined;
  const type = keyword && typeOf(keyword);
  if (!keyword || !type) throw unknownType(first, word);
  const fix = replacement(`Write "${keyword}".`, first, word.length, keyword);
  report('mermaid-header', first, `Mermaid itself would refuse "${word}". It is read as "${keyword}".`, fix);
  return { type, source: openedBy(keyword) };
}
