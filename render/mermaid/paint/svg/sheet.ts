import { escapeMarkup } from '../../../text/escape.ts';
import { type Span, textOf } from '../../../text/span.ts';
import type { Hex } from '../../../theme/color.ts';
import { lineHeight, type TextBlock } from './font.ts';
import { type Attributes, attribute, element, tagged } from './markup.ts';
import type { SvgOptions } from './options.ts';
import { type Paint, type Resolved, resolvePaint, seriesPaint } from './paint.ts';

export interface Finish {
  readonly fill?: Paint | undefined;
  readonly stroke?: Paint | undefined;
  readonly strokeWidth?: number | undefined;
  readonly dash?: string | undefined;
}

export interface Placement {
  readonly x: number;
  /** The middle of the block. */
  readonly y: number;
  readonly anchor?: 'start' | 'middle' | 'end';
  readonly paint?: Paint | undefined;
}

const MONO_FAMILIES = "'JetBrains Mono',ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";
/** From the middle of a line down to its baseline. `dominant-baseline` would do, but viewers disagree about it. */
const BASELINE = 0.35;
const DIM_OPACITY = 0.8;
const SUMMARY_LENGTH = 240;

function spanMarkup({ text, style }: Span): string {
  const content = escapeMarkup(text);
  if (!style || !(style.bold || style.italic || style.underline || style.strike || style.dim)) return content;
  const attributes = {
    'font-weight': style.bold ? 700 : style.dim ? 400 : undefined,
    'fill-opacity': style.dim ? DIM_OPACITY : undefined,
    'font-style': style.italic ? 'italic' : undefined,
    'text-decoration': style.underline ? 'underline' : style.strike ? 'line-through' : undefined,
  };
  return element('tspan', attributes, content);
}

/**
 * What a diagram is drawn with. Each colour is written twice: as a literal attribute, which every viewer shows, and as
 * a class whose rule follows the CSS variables in a browser. The sheet collects those rules.
 */
export class Sheet {
  readonly options: SvgOptions;
  readonly #resolved = new Map<Paint, Resolved>();
  readonly #classes = new Map<string, string>();
  readonly #classesByPaint = { fill: new Map<Paint, string>(), stroke: new Map<Paint, string>() };
  readonly #series = new Set<number>();
  readonly #rules = new Set<string>();
  #words = '';

  constructor(options: SvgOptions) {
    this.options = options;
  }

  /** The colour that a paint has under the options given. */
  hex(paint: Paint): Hex {
    return this.#resolve(paint).hex;
  }

  /** An element, unfilled and unstroked unless `finish` says otherwise. */
  shape(tag: string, attributes: Attributes, { fill, stroke, strokeWidth, dash }: Finish, content?: string): string {
    let written = '';
    for (const name in attributes) if (name !== 'class') written += attribute(name, attributes[name]);
    const classes = `${attributes.class ?? ''}${this.#classOf('fill', fill)}${this.#classOf('stroke', stroke)}`;
    written += attribute('class', classes.trimStart() || undefined);
    written += ` fill="${fill ? this.hex(fill) : 'none'}"`;
    if (stroke) written += ` stroke="${this.hex(stroke)}"`;
    return tagged(tag, written + attribute('stroke-width', strokeWidth) + attribute('stroke-dasharray', dash), content);
  }

  /** One `<text>` element for each line of a block. */
  text({ lines, font }: TextBlock, { x, y, anchor = 'middle', paint = 'fg' }: Placement): string {
    if (lines.length === 0) return '';
    const step = lineHeight(font);
    const first = y - ((lines.length - 1) * step) / 2 + font.size * BASELINE;
    if (this.#words.length < SUMMARY_LENGTH) {
      this.#words += `${this.#words && ', '}${lines.map(textOf).join(' ')}`;
    }
    const rows = lines.map((line, at) => {
      const attributes = {
        x,
        y: first + at * step,
        'text-anchor': anchor === 'start' ? undefined : anchor,
        'font-size': font.size,
        'font-weight': font.weight === 400 ? undefined : font.weight,
        'font-family': font.mono ? MONO_FAMILIES : undefined,
      };
      return this.shape('text', attributes, { fill: paint }, line.map(spanMarkup).join(''));
    });
    return rows.join('');
  }

  /** Adds a rule for browsers, such as `.bar:hover .tip{opacity:1}`. It has one selector and holds no author's text. */
  rule(css: string): void {
    this.#rules.add(css);
  }

  /** A description for those who cannot see the picture, from the first texts drawn. */
  summary(name: string): string {
    const article = /^(?:[aeiou]|xy)/i.test(name) ? 'An' : 'A';
    return this.#words ? `${article} ${name} that shows: ${this.#words}` : `An empty ${name}`;
  }

  /** Declarations for the root element, and rules for what it holds. */
  styles(): { variables: string[]; rules: string[] } {
    const { colors } = this.options;
    return {
      variables: Array.from(this.#series, (at) => `--xychart-color-${at}:${resolvePaint(seriesPaint(at), colors).css}`),
      rules: [...Array.from(this.#classes, ([declaration, name]) => `.${name}{${declaration}}`), ...this.#rules],
    };
  }

  #resolve(paint: Paint): Resolved {
    let resolved = this.#resolved.get(paint);
    if (!resolved) {
      resolved = resolvePaint(paint, this.options.colors);
      this.#resolved.set(paint, resolved);
      for (const index of resolved.css.match(/(?<=--xychart-color-)\d+/g) ?? []) this.#series.add(Number(index));
    }
    return resolved;
  }

  /** With its leading space, or nothing for a paint that no variable changes. */
  #classOf(property: 'fill' | 'stroke', paint: Paint | undefined): string {
    if (!paint) return '';
    const known = this.#classesByPaint[property].get(paint);
    if (known !== undefined) return known;
    const { css } = this.#resolve(paint);
    if (!css.includes('var(')) return '';
    const declaration = `${property}:${css}`;
    const name = this.#classes.get(declaration) ?? `ink-${this.#classes.size}`;
    this.#classes.set(declaration, name);
    this.#classesByPaint[property].set(paint, ` ${name}`);
    return ` ${name}`;
  }
}
