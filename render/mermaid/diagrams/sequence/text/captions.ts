import { type Line, type Measure, prefix, span, styled } from '../../../../text/span.ts';
import { narrowest, wrapEvenly } from '../../../../text/wrap.ts';
import type { Label } from '../../../source/label.ts';
import type { Message, Note, Section } from '../model.ts';

/** How wide a line may be where the author asks for wrapping. */
const WRAPPED = 28;

/** What a message or a note says, with its number if it has one. */
export function captionOf(step: Message | Note, measure: Measure): Label {
  const number = step.kind === 'message' ? step.number : undefined;
  const [first = [], ...rest] = step.label;
  const numeral = span(`${number}.`, { color: 'accent', bold: true });
  const label =
    number === undefined ? step.label : [first.length > 0 ? [numeral, span(' '), ...first] : [numeral], ...rest];
  return step.wrap ? wrapEvenly(label, Math.max(WRAPPED, narrowest(label, measure)), measure) : label;
}

/** A section's keyword and its condition, which stands in brackets as in UML. */
export function headingOf({ keyword, label }: Section): Label {
  const word: Line = keyword ? [span(keyword, { color: 'accent', bold: true })] : [];
  if (label.length === 0) return keyword ? [word] : [];
  if (!keyword) return label;
  const bracketed = label[0]?.[0]?.text.startsWith('[') === true;
  const bracket = (text: string): Line => (bracketed ? [] : styled([span(text)], { color: 'muted' }));
  const lines = label.map((line, at) => (at === label.length - 1 ? [...line, ...bracket(']')] : line));
  return prefix(lines, [...word, span(' '), ...bracket('[')], []);
}
