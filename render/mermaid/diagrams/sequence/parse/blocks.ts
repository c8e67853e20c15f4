import { replacement } from '../../../../diagnostics/diagnostic.ts';
import { checkLimit } from '../../../../diagnostics/limits.ts';
import type { Hex } from '../../../../theme/color.ts';
import { parseColor } from '../../../../theme/css-color.ts';
import { reportHash } from '../../../source/hash.ts';
import type { Label } from '../../../source/label.ts';
import { partOf, quoted, type Statement } from '../../../source/statement.ts';
import type { Block, Section } from '../model.ts';
import { bare, type Command, type Opening, type ParseState, rewrite } from './state.ts';

export const OPENERS = ['loop', 'alt', 'opt', 'par', 'par_over', 'critical', 'break', 'rect', 'box'];

/** The word that starts a further section of each kind of block. */
const DIVIDERS: Readonly<Record<string, string>> = { alt: 'else', par: 'and', par_over: 'and', critical: 'option' };

export function dividerOf(opening: Opening | undefined): string | undefined {
  return opening && DIVIDERS[opening.keyword];
}

/** Reads the text after `rect` or `box`: a colour, a title, or both. */
function colorAndLabel(rest: Statement, state: ParseState): { color: Hex | undefined; label: Label } {
  const [word = ''] = /^(?:(?:rgb|hsl)a?\s*\([^)]*\)|#?\w+(?!\S))/i.exec(rest.text) ?? [];
  const parsed = parseColor(word.replace(/\s+\(/, '('));
  const text = parsed ? partOf(rest, word.length).text : rest.text;
  const label = text.startsWith('%%') ? [] : state.caption(text).label;
  return { color: parsed?.alpha ? parsed.hex : undefined, label };
}

export function readOpener({ statement, keyword, rest }: Command, state: ParseState): boolean {
  checkLimit('depth', state.open.length + 1, statement);
  if (keyword === 'box') {
    const steps = state.open.at(-1)?.steps ?? state.steps;
    state.open.push({ statement, keyword, group: colorAndLabel(rest, state), steps });
    return true;
  }
  const plain = keyword === 'rect';
  const { color, label } = plain ? colorAndLabel(rest, state) : { color: undefined, ...state.caption(rest.text) };
  if (!plain) reportHash(statement, rest.text, state.report);
  const section: Section = { keyword: plain ? '' : keyword.replace('_over', ''), label, steps: [] };
  const block: Block = { kind: 'block', sections: [section], color };
  state.add(block, statement);
  state.open.push({ statement, keyword, block, steps: section.steps });
  return true;
}

/** Closes the innermost block, which lacks its `end`: before a statement, or else after the last one. */
function closeUnclosed(state: ParseState, where: 'before' | 'after', neighbour: Statement): void {
  const opening = state.open.pop();
  if (!opening) return;
  const { line, column, text, indent } = neighbour;
  const fix =
    where === 'before'
      ? replacement(`Add "end" before line ${line}.`, neighbour, 0, `end\n${' '.repeat(indent)}`)
      : replacement(
          `Add "end" after line ${line}.`,
          { line, column: column + text.length },
          0,
          `\n${' '.repeat(opening.statement.indent)}end`,
        );
  const cause = `This "${opening.keyword}" has no "end", which Mermaid itself would refuse.`;
  state.report('mermaid-unclosed-block', opening.statement, cause, fix);
}

export type NestingRole = 'opener' | 'divider' | 'end' | 'member' | 'step';

/**
 * Where some `end` is known to be missing, closes the innermost block if `next` has plainly left it: a `box` holds only
 * its members, and an indented body ends where the indentation does. Returns whether it did.
 */
export function closeIfOutdented(next: Statement, role: NestingRole, previous: Statement, state: ParseState): boolean {
  const opening = state.open.at(-1);
  if (!opening) return false;
  const { indent } = opening.statement;
  const outdented = role === 'end' || role === 'divider' ? next.indent < indent : next.indent <= indent;
  const left = opening.group ? role !== 'member' && role !== 'end' : previous.indent > indent && outdented;
  if (left) closeUnclosed(state, 'before', next);
  return left;
}

export function closeAll(last: Statement, state: ParseState): void {
  while (state.open.length > 0) closeUnclosed(state, 'after', last);
}

/** Reads `else`, `and` and `option`, and what is written for them by mistake. */
export function readDivider({ statement, keyword, rest }: Command, state: ParseState): boolean {
  const { open, report } = state;
  const takesDivider = (opening: Opening): boolean => opening.keyword === 'opt' || dividerOf(opening) !== undefined;
  const opening = open.findLast(takesDivider);
  const [first] = opening?.block?.sections ?? [];
  if (!opening || !first) return false;
  while (open.at(-1) !== opening) closeUnclosed(state, 'before', statement);
  if (opening.keyword === 'opt') {
    const fix = replacement('Write "alt" for "opt".', opening.statement, 'opt'.length, 'alt');
    report('sequence-block-keyword', statement, 'Mermaid itself would refuse a second branch in an "opt".', fix);
    opening.keyword = 'alt';
    first.keyword = 'alt';
  }
  const divider = dividerOf(opening) ?? keyword;
  if (divider !== keyword) {
    const fix = replacement(`Write "${divider}".`, statement, keyword.length, divider);
    const cause = `Mermaid itself would refuse "${keyword}" in this "${opening.keyword}", whose sections start with "${divider}".`;
    report('sequence-block-keyword', statement, cause, fix);
  }
  reportHash(statement, rest.text, report);
  state.count('block', statement);
  opening.steps = [];
  opening.block?.sections.push({ keyword: divider, label: state.caption(rest.text).label, steps: opening.steps });
  return true;
}

/** `end`, and the spellings of other notations: `end loop`, `endif`. */
export function isEnd(statement: Statement): boolean {
  return /^end\s?(?:loop|alt|opt|par|critical|break|rect|box|if)?$/i.test(bare(statement).text);
}

export function readEnd(statement: Statement, { open, report }: ParseState): void {
  const word = bare(statement);
  if (!open.pop()) {
    const cause = 'This "end" closes nothing, which Mermaid itself would refuse.';
    report('mermaid-stray-end', statement, cause, rewrite('Remove it.', word, ''));
  } else if (word.text.length > 'end'.length) {
    const cause = `Mermaid itself would refuse ${quoted(word.text)}: every block closes with "end" alone.`;
    report('sequence-block-keyword', statement, cause, rewrite('Write "end".', word, 'end'));
  }
}
