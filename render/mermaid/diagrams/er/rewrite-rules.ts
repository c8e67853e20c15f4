import { inQuotes } from '../../source/quotes.ts';
import type { RewriteRule } from '../../source/rewrite-rule.ts';

const FOOT = '[|{}o*]{1,2}';
const KEYS = /^[PFU]K(?:[_/,+&-]?[PFU]K)*,?$/i;
const TOKEN = /"(?:\\"|[^"])*"|'[^']*'|(?:\([^()]*\)|<[^<>]*>|[^\s"])+/g;
/** Where the words of a SQL type go on after the first. */
const TYPE_WORD = /^(?:precision|varying(?:\(\d+\))?|with|without|time|zone|unsigned)$/i;

/** A crow's foot as it is written on the right, from whatever marks were given. */
function footOf(marks: string): string {
  const many = /[{}*]/.test(marks);
  const optional = marks.includes('o') || (many && !marks.includes('|'));
  return (optional ? 'o' : '|') + (many ? '{' : '|');
}

const mirrored = (foot: string): string => `${foot.charAt(1).replace('{', '}')}${foot.charAt(0)}`;

/** Sorts the words of an attribute into its type, name, keys and comment. */
function attribute([whole = '']: readonly string[]): string {
  const [type = '', ...rest] = whole.replace(/[,;]$/, '').match(TOKEN) ?? [];
  const typeWords = [type];
  while (rest.length > 1 && TYPE_WORD.test(rest[0] ?? '')) typeWords.push(rest.shift() ?? '');
  const [name = '', ...others] = rest;
  if (!name || KEYS.test(name)) return whole;
  const keys = others.filter((word) => KEYS.test(word)).flatMap((word) => word.match(/[PFU]K/gi) ?? []);
  const remarks = others.filter((word) => !KEYS.test(word)).map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
  const word = (text: string): string => (/[\s<]/.test(text) ? `\`${text.replace(/^"|"$/g, '')}\`` : text);
  const comment = remarks.length > 0 ? inQuotes(remarks.join(' ')) : '';
  return [word(typeWords.join(' ')), word(name), keys.join(', '), comment].filter(Boolean).join(' ');
}

export function erRewriteRules(): RewriteRule[] {
  return [
    {
      cause: 'each end of a relationship is one of ||, o|, |{ and o{, with "--" or ".." between them',
      pattern: new RegExp(`(?<=\\S )(${FOOT})(-{1,4}|\\.{1,4})(${FOOT})(?= \\S)`),
      meant: ([, left = '', line = '', right = '']) =>
        mirrored(footOf(left)) + line.charAt(0).repeat(2) + footOf(right),
    },
    {
      cause: 'a name of several words needs quotes',
      pattern: new RegExp(`^\\w+(?: \\w+)+(?= ${FOOT}[-.]| ?\\{$)|(?<=[-.]${FOOT} )\\w+(?: \\w+)+(?= ?:)`, 'g'),
      meant: '"$&"',
    },
    { cause: "an attribute's type comes first", pattern: /^(\w+): +([^\s,;]+)/, meant: '$2 $1' },
    {
      cause: 'an attribute is a type, a name, its keys and a comment in quotes, in that order',
      pattern: /^(?![^"]*(?:--|\.\.|[{}]))[^\s"].*$/,
      meant: attribute,
    },
  ];
}
