import { inQuotes } from '../../source/quotes.ts';
import { oneLinkEach, type RewriteRule } from '../../source/rewrite-rule.ts';

const WORDS = String.raw`[^\s:{}<>&,|"-]+(?: [^\s:{}<>&,|"-]+)*`;

/** As in a flowchart, before any colon. */
const LABELLED = /(?<!:.*)\b(\w+)\[([^\]]+)\]/g;

const joined = (words: string): string => words.replaceAll(' ', '_');

export function stateRewriteRules(): RewriteRule[] {
  const label = "a transition's label follows a colon";
  return [
    { cause: label, pattern: /^(\S+) *--> *\|"?([^|]+?)"?\| *(\S+)$/, meant: '$1 --> $3 : $2' },
    { cause: label, pattern: /^(\S+) +-- *"?([^>]+?)"? *--> *(\S+)$/, meant: '$1 --> $3 : $2' },
    { cause: 'a transition goes one way', pattern: /^(\S+) *<--> *([^\s:]+)(.*)$/, meant: '$1 --> $2$3\n$2 --> $1$3' },
    { cause: 'an arrow points from left to right', pattern: /^(\S+) *<-- *([^\s:>]+)(.*)$/, meant: '$2 --> $1$3' },
    { cause: 'the start and the end are "[*]"', pattern: /\[ +\* +\]/g, meant: '[*]' },
    {
      cause: 'a state\'s label is declared with "as"',
      pattern: /^(?=.*\w\[).*-->.*$/,
      meant: ([line = '']) =>
        [
          ...Array.from(line.matchAll(LABELLED), ([, id, text = '']) => `state ${inQuotes(text)} as ${id}`),
          line.replace(LABELLED, '$1'),
        ].join('\n'),
    },
    oneLinkEach('-->'),
    {
      cause: "a state's id is one word",
      pattern: new RegExp(`^(${WORDS}) *--> *(${WORDS})( *:.*)?$`),
      meant: ([whole = '', from = '', to = '', text = '']) =>
        `${from}${to}`.includes(' ') ? `${joined(from)} --> ${joined(to)}${text}` : whole,
    },
    {
      cause: 'a name of several words needs quotes and an id',
      pattern: /^state +([^\s"{]+(?: [^\s"{]+)+) *\{$/,
      meant: ([, name = '']) => `state ${inQuotes(name)} as ${joined(name)} {`,
    },
    { cause: 'a composite state starts with "state"', pattern: /^([^\s{]+) *\{$/, meant: 'state $1 {' },
    {
      cause: 'a note goes "left of" or "right of" a state',
      pattern: /^note +(?:over|for|(?:top|bottom) of)(?= )/i,
      meant: 'note right of',
    },
  ];
}
