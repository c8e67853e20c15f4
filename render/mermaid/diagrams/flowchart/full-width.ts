import { type FullWidthRules, STRING } from '../../source/full-width.ts';

export const FLOWCHART_FULL_WIDTH: FullWidthRules = {
  names: /\w{1,40}[：（][^\s[\]{}()|;；&-]{1,80}/gm,
  patterns: [
    STRING,
    /^(subgraph (?!\w+ ?[［【].*[］】]$)[^[\n]*|click .*)$/,
    // A label in full-width brackets. Round ones follow only a short id: in `API（内部）` they are part of a name.
    /(?<=(?<![^\s>＞|｜&；;-])\w+)[［【｛]([^[\]{}［］【】｛｝\n]*)[\]}］】｝]/,
    /(?<=(?<![^\s>＞|｜&；;-])(?:[A-Za-z]|[A-Za-z]+\d+))（{1,2}([^()（）\n]*)[)）]{1,2}/,
    /\[([^[\]［【"\n]*)[］】](?= *(?:$|--|==|；))/,
    /(?<=[->＞] ?)｜([^|｜\n]*)[|｜]/,
    // Labels in ASCII brackets, between bars, and inside a link.
    /(\[(?:"[^"]{0,5000}"|\[[^[\]]{0,200}\]|[^[\]"]){0,2000}\])/,
    /(\((?:"[^"]{0,5000}"|\([^()]{0,200}\)|[^()"]){0,2000}\))/,
    /(\{(?:"[^"]{0,5000}"|\{[^{}]{0,200}\}|[^{}"]){0,2000}\})/,
    /(\|(?:"[^"]{0,5000}"|[^|"]){0,2000}\||(?<=\w)>[^\]\n]*\]|[[({].*)/,
    /((?<![-=.－])(?:--|==|-\.)(?![-=>.＞－]).*?(?:--+[->xo]|==+[=>xo]|\.-+>?))/,
    /[-－—]{2,9}[>＞]|[=＝]{2,9}[>＞]|－{3}/,
    /：：：|；|(?<= )＆(?= )/,
    /(?<=^(?:style|classDef|linkStyle|class) .*)[：，＃]/,
    // The label of a link, after its target as in other diagram types.
    /(?<=[>＞|｜] *\w+(?:[[({［【（｛].*[\])}］】）｝])? *)：((?:(?!--|==).)+)$/,
  ],
};
