import type { Edit } from '../../../diagnostics/diagnostic.ts';
import type { Scanner } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { quoted } from '../../source/statement.ts';
import type { Draft } from './draft.ts';

/** Labels, icons and titles are matched first, so that the words in them are passed over. */
const WORD =
  /"[^"]{0,5000}"|\[[^[\]\n]{0,2000}\]|\([^()\n]{0,200}\)|^title .*|([\p{L}\p{N}_]+(?:[-.][\p{L}\p{N}_]+)*)/gmu;

/** The edits that rename ids wherever they are mentioned. */
function renameEdits(scanner: Scanner, names: ReadonlyMap<string, string>): Edit[] {
  if (names.size === 0) return [];
  return Array.from(scanner.text.matchAll(WORD)).flatMap(({ 1: word = '', index }) => {
    const name = names.get(word);
    return name ? scanner.edit({ start: index, end: index + word.length }, name) : [];
  });
}

/** `stem`, with underscores added until it is none of the ids that are `taken`. */
function unusedId(stem: string, taken: { has(id: string): boolean }): string {
  return taken.has(stem) ? unusedId(`${stem}_`, taken) : stem;
}

export function reportHyphens(named: ReadonlyMap<string, Draft>, scanner: Scanner, report: Report): void {
  const refused = [...named.values()].filter(({ id }) => id.includes('-'));
  const [first] = refused;
  if (!first) return;
  const names = new Map(refused.map(({ id }) => [id, unusedId(id.replaceAll('-', '_'), named)]));
  // A block that has no label shows its id, which a new one would change.
  const edits = refused.every(({ labelled, kind }) => labelled || kind === 'grid') ? renameEdits(scanner, names) : [];
  const fix = edits.length > 0 ? { description: 'Write each hyphen in an id as "_".', edits } : undefined;
  report(
    'graph-spaced-id',
    first.at,
    `Mermaid itself would refuse the hyphen in the id ${quoted(first.id)}. It belongs in a label.`,
    fix,
  );
}
