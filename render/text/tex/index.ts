// TeX maths as one line of Unicode.
import { type Atom, asFactor, asTerm, join } from './atoms.ts';
import { symbolNamed } from './symbols.ts';

export interface PlainTex {
  readonly text: string;
  /** All of it has a plain form. Otherwise `text` holds the commands that have none, as they were written. */
  readonly simple: boolean;
}

/** TeX raises only the first digit of `2^10`, but its author means both. */
const TOKEN = /\\[A-Za-z]+|\\.|\s+|(?<=[\^_])\d+|./gsu;
const MOST_NESTING = 20;
const SPACE: Atom = { kind: 'space', text: ' ' };

const SPACING = /^(?:[,;:>\s]|q?quad|enspace|thinspace|space)$/;
const SIZING = /^(?:!|left|right|middle|[bB]igg?[lrm]?|(?:display|text|script)style|(?:no)?limits|rm|bf|it)$/;
const TEXT = /^(?:text(?:rm|bf|it|sf|tt|normal)?|mbox|emph)$/;
const FONT = /^(?:math(?:rm|bf|it|sf|tt|cal|scr|normal)|boldsymbol|bm|boxed)$/;
const ACCENTS = new Map([
  ['hat', '\u0302'],
  ['widehat', '\u0302'],
  ['tilde', '\u0303'],
  ['bar', '\u0304'],
  ['overline', '\u0305'],
  ['dot', '\u0307'],
  ['ddot', '\u0308'],
  ['vec', '\u20d7'],
  ['not', '\u0338'],
]);
const DOUBLE_STRUCK: Readonly<Record<string, string>> = { C: 'ℂ', E: '𝔼', N: 'ℕ', P: 'ℙ', Q: 'ℚ', R: 'ℝ', Z: 'ℤ' };
const ROOTS = new Map([
  ['2', '√'],
  ['3', '∛'],
  ['4', '∜'],
]);

class TexReader {
  simple = true;
  private readonly tokens: readonly string[];
  private at = 0;
  private depth = 0;

  constructor(tex: string) {
    this.tokens = tex.match(TOKEN) ?? [];
  }

  /** Reads up to `closer` and past it, or to the end. */
  atoms(closer?: string): Atom[] {
    const atoms: Atom[] = [];
    for (let token = this.tokens[this.at++]; token !== closer; token = this.tokens[this.at++]) {
      if (token === undefined) return [...atoms, ...this.unknown('')];
      for (const atom of this.read(token)) if (atom !== SPACE || atoms.at(-1) !== SPACE) atoms.push(atom);
    }
    return atoms;
  }

  private unknown(text: string): Atom[] {
    this.simple = false;
    return [{ kind: 'plain', text }];
  }

  private take(token: string): boolean {
    const found = this.tokens[this.at] === token;
    if (found) this.at++;
    return found;
  }

  private argument(): string {
    if (this.tokens[this.at]?.trim() === '') this.at++;
    const token = this.tokens[this.at++];
    return join(token === undefined ? this.unknown('') : this.read(token));
  }

  /** What stands in the braces that come next, as it was written. */
  private braced(): string | undefined {
    if (!this.take('{')) return undefined;
    const start = this.at;
    for (let open = 1; open > 0 && this.at < this.tokens.length; this.at++) {
      open += Number(this.tokens[this.at] === '{') - Number(this.tokens[this.at] === '}');
    }
    const closed = this.tokens[this.at - 1] === '}';
    this.simple &&= closed;
    return this.tokens.slice(start, this.at - Number(closed)).join('');
  }

  private read(token: string): Atom[] {
    if (this.depth >= MOST_NESTING || token === '}' || token === '&') return this.unknown(token);
    if (token === '~' || token.trim() === '') return [SPACE];
    this.depth++;
    let atoms: Atom[] = [{ kind: 'plain', text: token }];
    if (token === '^' || token === '_') atoms = [{ kind: token, text: this.argument() }];
    else if (token === '{') atoms = this.atoms('}');
    else if (token.startsWith('\\')) atoms = this.command(token.slice(1));
    this.depth--;
    return atoms;
  }

  private command(name: string): Atom[] {
    const plain = (text: string): Atom[] => [{ kind: 'plain', text }];
    const symbol = symbolNamed(name);
    const accent = ACCENTS.get(name);
    if (symbol) return [{ ...symbol, named: true }];
    if (/^[{}%$#&_|]$/.test(name)) return plain(name === '|' ? '‖' : name);
    if (SPACING.test(name)) return [SPACE];
    if (SIZING.test(name)) {
      // `\left.` is a bracket that is not drawn.
      if (name === 'left' || name === 'right') this.take('.');
      return [];
    }
    if (FONT.test(name)) return plain(this.argument());
    if (TEXT.test(name)) return this.text(name);
    if (name === 'operatorname') {
      this.take('*');
      return [{ kind: 'function', text: this.argument() }];
    }
    if (name === 'bmod') return [SPACE, ...plain('mod'), SPACE];
    if (name === 'pmod') return [SPACE, ...plain(`(mod ${this.argument()})`)];
    if (/^[dtc]?frac$/.test(name)) {
      return [{ kind: 'fraction', text: `${asTerm(this.argument())}/${asFactor(this.argument())}` }];
    }
    if (name === 'sqrt') return this.root();
    if (accent || name === 'mathbb') {
      const base = this.argument();
      const text = [...base].length === 1 && (accent ? (base + accent).normalize() : DOUBLE_STRUCK[base]);
      return text ? plain(text) : this.unknown(`\\${name}{${base}}`);
    }
    let written = `\\${name}`;
    for (let group = this.braced(); group !== undefined; group = this.braced()) written += `{${group}}`;
    return this.unknown(written);
  }

  private text(name: string): Atom[] {
    const written = this.braced();
    if (written === undefined) return this.unknown(`\\${name}`);
    if (/\\[^%$#&_ ]|(?<!\\)[${}]/.test(written)) return this.unknown(`\\${name}{${written}}`);
    const text = written.replace(/\\(.)/g, '$1').replace(/\s+/g, ' ');
    const word: Atom = { kind: 'plain', text: text.trim() };
    return [...(text.startsWith(' ') ? [SPACE] : []), word, ...(text.endsWith(' ') ? [SPACE] : [])];
  }

  private root(): Atom[] {
    const degree = this.take('[') ? join(this.atoms(']')) : '2';
    const sign = ROOTS.get(degree);
    const radicand = this.argument();
    return sign ? [{ kind: 'root', text: sign + asFactor(radicand) }] : this.unknown(`\\sqrt[${degree}]{${radicand}}`);
  }
}

export function plainTex(tex: string): PlainTex {
  const reader = new TexReader(tex);
  const text = join(reader.atoms());
  return { text, simple: reader.simple };
}
