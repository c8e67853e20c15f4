import { inQuotes } from '../../source/quotes.ts';
import { keywordCase, type RewriteRule, type UnreadStatement, upTo } from '../../source/rewrite-rule.ts';

const ARROW = String.raw`(?:-{2,9}>|={2,9}>|-\.{1,9}->|-{3,9})`;
const NODE = String.raw`[^\s[({<]+(?:[[({].*?[\])}])?`;
/** What follows a node. */
const FOLLOWER = String.raw`(?= *(?:$|;|&|:::|--|==|-\.))`;
const NOTE = String.raw`^note +(?:(?:right|left|top|bottom) of|over|for) +([^\s:,"]+)(?: ?, ?[^\s:,"]+)*`;
const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '(': ')', '{': '}' };
const FORWARD: Readonly<Record<string, string>> = { '<==': '==>', '<-.': '-.->' };

function noteNode([, subject, text = '']: readonly string[], { statements, index }: UnreadStatement): string {
  return `${subject} -.- ${subject}_note${statements[index]?.line}[${inQuotes(text)}]`;
}

/** The closers that `openers` call for, innermost first. */
function closersOf(openers: string): string {
  return [...openers].reduce((closers, opener) => CLOSERS[opener] + closers, '');
}

function arrows(): RewriteRule[] {
  return [
    { cause: 'a flowchart has no such arrow', pattern: /(?<= )(?:-- >|--\|>|~~>|-{1,2}\))(?=[ |])/g, meant: '-->' },
    { cause: 'a crossed arrow is "--x"', pattern: /(?<= )-{1,2}[xX](?=[ |])/g, meant: '--x' },
    { cause: 'a dotted crossed arrow is "-.-x"', pattern: /(?<= )-\.[xX](?=[ |])/g, meant: '-.-x' },
    {
      cause: 'an arrow points from left to right',
      pattern: new RegExp(String.raw`^(${NODE}) *(<--?|<==|<-\.) *(\|[^|]*\|)? *(${NODE})(;?)$`),
      meant: ([, target, arrow = '', label = '', source, end]) =>
        `${source} ${FORWARD[arrow] ?? '-->'}${label} ${target}${end}`,
    },
    {
      cause: 'an arrow has one style before and after its label',
      pattern: /(?<= )(-\.|==) ([^|>]+?) -->/g,
      meant: ([, opening, text]) => `${opening} ${text} ${opening === '==' ? '==>' : '.->'}`,
    },
    { cause: 'an arrow is whole before its label', pattern: /(?<![-<])--(\|[^|]+\|)(?! *--)/g, meant: '-->$1' },
    {
      cause: 'an arrow ends before its label',
      pattern: new RegExp(String.raw`(>\|[^|]+\|) *${ARROW}`, 'g'),
      meant: '$1',
    },
    {
      cause: "an arrow's label goes between bars",
      pattern: new RegExp(String.raw`(${ARROW}) *(?:"([^"]+)"|\[([^\]]+)\]|\(([^)]+)\)) +(?=[^\s&;:=-])`, 'g'),
      meant: ([, arrow, string, square, round]) => `${arrow}|${inQuotes(string ?? square ?? round ?? '')}| `,
    },
    {
      cause: 'a label that holds a bar needs quotes',
      pattern: new RegExp(String.raw`(${ARROW} *)\|((?:(?!${ARROW})[^"[])+)\|`, 'g'),
      meant: ([whole = '', arrow, text = '']) => (text.includes('|') ? `${arrow}|${inQuotes(text)}|` : whole),
    },
  ];
}

function nodes(): RewriteRule[] {
  return [
    { cause: 'a flowchart starts without "[*]"', pattern: /^\[\*\]/, meant: '_start@{ shape: start }' },
    { cause: 'a flowchart ends without "[*]"', pattern: /(?<=[>|] ?)\[\*\]/, meant: '_stop@{ shape: stop }' },
    {
      cause: 'a node needs an id before its bracket',
      pattern: new RegExp(
        String.raw`(?<=^|${ARROW} *(?:\|[^|]*\| *)?)[[({]{1,2}"?([^[\](){}"]+)"?[\])}]{1,2}${FOLLOWER}`,
        'g',
      ),
      meant: ([shape, text = '']) => `${text.replace(/[^\p{L}\d]+/gu, '_')}${shape}`,
    },
    {
      cause: 'the brackets around a label must match',
      pattern: new RegExp(
        String.raw`(?<=(?:^|[ >|])\w+)([[({]{1,3})("[^"]*"|[^[\](){}"|]+?(?=[\])}]| --| ==| -\.|$))[\])}]*${FOLLOWER}`,
        'g',
      ),
      meant: ([, openers = '', text]) => openers + text + closersOf(openers),
    },
    {
      cause: 'an id cannot hold "@"',
      pattern: /(?<=^|[>|&] *)([\w.-]*@[\w./]+(?:-\w+)*)(?=([[({])| |;|$)/g,
      meant: ([, name = '', bracket]) => name.replace(/\W/g, '_') + (bracket ? '' : `["${name}"]`),
    },
    { cause: 'a class follows ":::"', pattern: /(?<=[\])}])::?(?=\w+(?: |;|$))/g, meant: ':::' },
    {
      cause: 'each statement needs its own line',
      pattern: /(?<=\w[[({][^[\](){}"]+[\])}]|"[\])}]) +(?=\w+[[({])/g,
      meant: '\n',
    },
  ];
}

export function flowchartRewriteRules(): RewriteRule[] {
  const note = 'a flowchart has no notes, so it is drawn as a node';
  const title = "a subgraph's title goes in brackets, after its id";
  return [
    {
      cause: note,
      range: upTo(/^end ?note$/i),
      pattern: new RegExp(`${NOTE}:?\n(.*)\nend ?note$`, 'is'),
      meant: noteNode,
    },
    { cause: note, pattern: new RegExp(`${NOTE}(?: ?:| )(.+)$`, 'i'), meant: noteNode },
    {
      cause: 'a label that holds brackets needs quotes',
      range: upTo(/\]/),
      pattern: /^((?:[^\n[\]]|\[[^\n[\]]*\])*\w)\[(?!["(/\\])((?:(?!-->)[^[\]])*\n(?:(?!-->)[^[\]\n])*)\]/,
      meant: ([, before, text = '']) => `${before}[${inQuotes(text)}]`,
    },
    keywordCase('subgraph', 'classDef', 'linkStyle', 'style', 'class', 'direction'),
    { cause: 'a subgraph closes with "end" alone', pattern: /^end +subgraph$/, meant: 'end' },
    { cause: title, pattern: /^subgraph +(?:(\w+) (".*")|(".*") as (\w+))$/, meant: 'subgraph $1$4[$2$3]' },
    { cause: title, pattern: /^subgraph +\[(.*)\]$/, meant: ([, text = '']) => `subgraph ${inQuotes(text)}` },
    { cause: 'a diagram has one header', pattern: /^(?:graph|flowchart) +(T[BD]|BT|LR|RL);?$/, meant: 'direction $1' },
    ...arrows(),
    ...nodes(),
  ];
}
