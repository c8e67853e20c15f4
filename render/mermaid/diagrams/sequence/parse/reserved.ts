import type { Edit } from '../../../../diagnostics/diagnostic.ts';
import { quoted } from '../../../source/statement.ts';
import type { Mention, ParseState } from './state.ts';

const RESERVED =
  /^(?:activate|actor|alt|and|autonumber|box|break|create|critical|deactivate|destroy|else|end|loop|note|off|opt|option|over|par|participant|rect)$/i;

function insertion(line: number, column: number, text: string): Edit {
  return { start: { line, column }, end: { line, column }, text };
}

/** The edits that give a participant another id and keep its old one as its label. */
function renaming(id: string, suffix: string, mentions: readonly Mention[]): Edit[] {
  const edits = mentions.map(({ name, as }) =>
    insertion(name.line, name.column + id.length, as === 'declaration' ? `${suffix} as ${id}` : suffix),
  );
  const last = mentions.at(-1)?.statement;
  if (!last || mentions.some(({ as }) => as === 'declaration' || as === 'aliased')) return edits;
  // Declared after its use, it keeps its place among the lanes.
  const declaration = `\n${' '.repeat(last.indent)}participant ${id}${suffix} as ${id}`;
  return [...edits, insertion(last.line, last.column + last.text.length, declaration)];
}

/** Mermaid takes a keyword for an id where it is declared, but not in a message or a note. */
export function reportReservedIds({ mentions, participants, report }: ParseState): void {
  const byId = new Map<string, Mention[]>();
  for (const mention of mentions) {
    const id = mention.name.text;
    if (RESERVED.test(id)) (byId.get(id) ?? byId.set(id, []).get(id))?.push(mention);
  }
  for (const [id, all] of byId) {
    const use = all.find(({ as }) => as === 'party');
    if (!use) continue;
    let suffix = '_';
    while (participants.has(id + suffix)) suffix += '_';
    const fix = { description: `Call it "${id}${suffix}", labelled "${id}".`, edits: renaming(id, suffix, all) };
    const cause = `${quoted(id)} is a keyword, so Mermaid itself would refuse it as a participant's id.`;
    report('sequence-reserved-id', use.name, cause, fix);
  }
}
