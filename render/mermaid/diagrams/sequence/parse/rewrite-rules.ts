import { onOneLine } from '../../../source/quotes.ts';
import {
  MOST_LINES,
  type RewriteRule,
  type StatementRange,
  type UnreadStatement,
  upTo,
} from '../../../source/rewrite-rule.ts';

const ARROW = '--?(?:>>|[>x)])';
const MESSAGE = new RegExp(`^([^:<>]+?) ?${ARROW}[+-]? ?([^:<>,]+?) ?:`);
const PLACE = '^(note +(?:over|(?:left|right) of) +[^:："\n]+?)';

/** The sender and the receiver of the nearest message before, or else after. */
function partiesNear({ statements, index }: UnreadStatement): string | undefined {
  const before = statements.slice(Math.max(0, index - MOST_LINES), index).reverse();
  for (const { text } of [...before, ...statements.slice(index + 1, index + MOST_LINES)]) {
    const [, from, to] = MESSAGE.exec(text.slice(0, 200)) ?? [];
    if (from) return from === to ? from : `${from},${to}`;
  }
  return undefined;
}

function noteNear([whole = '', text = '']: readonly string[], unread: UnreadStatement): string {
  const parties = partiesNear(unread);
  return parties ? `Note over ${parties}: ${text.trim()}` : whole;
}

/** The unread lines that hang under the statement before them: indented further, or after an opening mark. */
function continuation({ statements, index, faultyLines }: UnreadStatement): StatementRange | undefined {
  const [head, next] = [statements[index - 1], statements[index]];
  if (!head || !next || faultyLines.has(head.line) || next.line > head.line + 1) return undefined;
  if (next.indent <= head.indent && !/(?:[:,{[(]|<br ?\/?>)$/.test(head.text.slice(-6))) return undefined;
  const count = statements.slice(index, index + MOST_LINES).findIndex(({ line }) => !faultyLines.has(line));
  return [index - 1, Math.min(index + (count < 0 ? MOST_LINES : count), statements.length) - 1];
}

export function sequenceRewriteRules(): RewriteRule[] {
  const oneLine = 'a text goes on one line, after a colon, with <br> for its breaks';
  return [
    {
      cause: oneLine,
      range: upTo(/^end ?note$/i),
      pattern: new RegExp(`${PLACE}:?\n(.*)\nend ?note$`, 'is'),
      meant: ([, place, text = '']) => `${place}: ${onOneLine(text)}`,
    },
    {
      cause: oneLine,
      range: continuation,
      last: true,
      pattern: /^([^:\n]+:)((?:(?!->).)*)$/s,
      meant: ([, head, text = '']) => `${head} ${onOneLine(text.replace(/<br ?\/?>\n/g, '\n'))}`,
    },
    {
      cause: "a note's text follows a colon",
      pattern: new RegExp(`${PLACE} "(.+)"$`, 'i'),
      meant: '$1: $2',
    },
    { cause: 'a note goes over or beside a participant', pattern: /^note ?:(.+)$/i, meant: noteNear },
    {
      cause: 'there are no dividers, so it is drawn as a note',
      pattern: /^(?:={2,}|-{2,}|\.{3}) ?([^\s=.>-].*?) ?(?:={2,}|-{2,}|\.{3})$/,
      meant: noteNear,
    },
    { cause: 'a dotted arrow is "-->>"', pattern: /^([^:<>.]+)\.\.>{1,2}/, meant: '$1-->>' },
    { cause: 'a crossed arrow is "-x"', pattern: /^([^:<>]+-x)>+/, meant: '$1' },
    {
      cause: '"+" goes right after the arrow',
      pattern: new RegExp(`^([^:<>+]+${ARROW}) ?([^:<>+]+?) ?\\+{1,2} ?:`),
      meant: '$1+$2:',
    },
    {
      cause: 'a message has one receiver',
      pattern: new RegExp(`^([^:<>,]+${ARROW})([^:<>,]+(?:,[^:<>,]+)+)(:.*)$`),
      meant: ([, head, names = '', text]) =>
        names
          .split(',')
          .map((name) => head + name.trim() + text)
          .join('\n'),
    },
    {
      cause: 'it takes one participant',
      pattern: /^((?:de)?activate) ([^:<>]+)$/i,
      meant: ([, keyword, names = '']) =>
        names
          .split(',')
          .map((name) => `${keyword} ${name.trim()}`)
          .join('\n'),
    },
    { cause: 'a label follows "as"', pattern: /^((?:participant|actor) +[^\s:]+) ?: +/i, meant: '$1 as ' },
    { cause: 'a condition starts with "alt"', pattern: /^if(?= [^>]*$)/i, meant: 'alt' },
    { cause: 'steps are grouped with "rect"', pattern: /^(?:group|subgraph)(?= [^>]*$)/i, meant: 'rect' },
    { cause: '"autonumber" alone turns numbers on', pattern: /^autonumber +(?:on|true)$/i, meant: 'autonumber' },
    { cause: 'a sequence diagram has no direction', pattern: /^direction +\w\w$/i, meant: '%% $&' },
  ];
}
