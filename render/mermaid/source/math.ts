// TeX between $$ and $$, as plain text. What has no plain form is left as it was written.
import { decodeHTMLStrict } from 'entities/decode';

/** HTML names most symbols as TeX does. These are the ones that it names otherwise, or gives another meaning. */
const SYMBOLS: Readonly<Record<string, string>> = {
  cdot: '·',
  cdots: '⋯',
  dots: '…',
  ldots: '…',
  infty: '∞',
  neq: '≠',
  to: '→',
  partial: '∂',
  circ: '∘',
  quad: ' ',
  qquad: ' ',
  left: '',
  right: '',
};
const FUNCTION = /^(?:sin|cos|tan|tanh|log|ln|exp|lim|min|max|arg|det)$/;
const RAISED = ['0123456789+-n', '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ'] as const;
const LOWERED = ['0123456789+-', '₀₁₂₃₄₅₆₇₈₉₊₋'] as const;
/** A command or a script whose arguments hold no further braces. */
const INNERMOST = /\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}|(\\sqrt|\\text\w*|\\math\w+|\\operatorname|[_^])\{([^{}]*)\}/g;
const MOST_NESTING = 5;

const grouped = (text: string): string => (/^[^\s+*/,=-]*$/.test(text) ? text : `(${text})`);

function script(mark: string, text: string): string {
  const [plain, small] = mark === '^' ? RAISED : LOWERED;
  const places = [...text].map((character) => plain.indexOf(character));
  return places.includes(-1) ? mark + grouped(text) : places.map((place) => small.charAt(place)).join('');
}

function symbol(command: string, name: string): string {
  if (Object.hasOwn(SYMBOLS, name)) return SYMBOLS[name] ?? command;
  if (FUNCTION.test(name)) return ` ${name}`;
  const decoded = decodeHTMLStrict(`&${name};`);
  return decoded.startsWith('&') ? command : decoded;
}

function flatten(_: string, above: string | undefined, below = '', command = '', argument = ''): string {
  if (above !== undefined) return `${grouped(above)}/${grouped(below)}`;
  if (command === '\\sqrt') return `√${grouped(argument)}`;
  return command.startsWith('\\') ? argument : script(command, argument);
}

function plainTex(tex: string): string {
  let text = tex
    .replace(/\\[,;! ]/g, ' ')
    .replace(/([_^])(\d)/g, '$1{$2}')
    .replace(/\\([A-Za-z]+)/g, symbol);
  for (let depth = 0; depth < MOST_NESTING; depth++) text = text.replace(INNERMOST, flatten);
  // A backslash that remains must not start a line break.
  return text.replaceAll('\\', '&bsol;');
}

export function withPlainMath(text: string): string {
  return text.replace(/\$\$([^$]{1,500})\$\$/g, (_, tex: string) => plainTex(tex));
}
