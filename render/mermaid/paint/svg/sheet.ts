import { textOf } from '../../../text/span.ts';
import type { Hex } from '../../../theme/color.ts';
import type { SvgDrawing } from '../drawing.ts';
import { lineHeight, type TextBlock } from './font.ts';
import { type Attributes, attribute, tagged } from './markup.ts';
import { isLive, Mixer } from './mixer.ts';
import type { SvgOptions } from './options.ts';
import { type Paint, readable, visible } from './paint.ts';
import { hasRightToLeft, readsFromRight, spanMarkup } from './text-markup.ts';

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
  /** The fill behind the text, where that is more than a light tint. The paint is strengthened until it reads there. */
  readonly on?: Paint | undefined;
}

const MONO_FAMILIES = "'JetBrains Mono',ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace";
/** From the middle of a line down to its baseline. `dominant-baseline` would do, but viewers disagree about it. */
const BASELINE = 0.35;
/** In right-to-left text, `start` is the right. */
const MIRRORED = { start: 'end', middle: 'middle', end: 'start' } as const;
const SUMMARY_TEXTS = 16;
/** A page shrinks a wider picture until its text cannot be read. */
const USUAL_MAX_WIDTH = 1440;
const USUAL_PAGE = 960;
const LEAST_ROOM = 50;

/** A paint as it is written. The class has its leading space, and is empty for a paint that no variable changes. */
interface Painted {
  readonly hex: Hex;
  readonly className: string;
}

/**
 * What a diagram is drawn with. Each colour is written twice: as a literal attribute, which every viewer shows, and as
 * a class whose rule follows the CSS variables in a browser. The sheet collects those rules.
 */
export class Sheet {
  readonly options: SvgOptions;
  /** The pixels that the drawing may be wide. One that is wider than `maxWidth` allows is scaled down. */
  readonly room: number;
  /** The width of a usual page, or the room if that is less. It is worth wrapping labels for, but nothing harsher. */
  readonly aim: number;
  /** Whether the caller set the room. Only then may a diagram turn from its author's direction to fit. */
  readonly confined: boolean;
  readonly #mixer: Mixer;
  readonly #classes = new Map<string, string>();
  readonly #painted = { fill: new Map<Paint, Painted>(), stroke: new Map<Paint, Painted>() };
  readonly #inks = new Map<Paint | undefined, Map<Paint, Paint>>();
  readonly #rules = new Set<string>();
  readonly #grounds: Paint[] = [];
  /** A set, since a diagram may be drawn several times before one fits. */
  readonly #texts = new Set<string>();

  constructor(options: SvgOptions) {
    this.options = options;
    this.#mixer = new Mixer(options.colors);
    this.confined = options.maxWidth !== undefined;
    this.room = Math.max(LEAST_ROOM, Math.floor((options.maxWidth ?? USUAL_MAX_WIDTH) - 2 * options.leastPadding));
    this.aim = this.confined ? this.room : Math.min(this.room, USUAL_PAGE - 2 * options.padding);
  }

  /** The colour that a paint has under the options given. */
  hex(paint: Paint): Hex {
    return this.#mixer.resolve(this.#shown(paint)).hex;
  }

  /** Names a fill that any line or text drawn from now on may cross, so that they are strengthened to show on it. */
  addGround(ground: Paint): void {
    if (this.#grounds.some((known) => this.#mixer.resolve(known) === this.#mixer.resolve(ground))) return;
    this.#grounds.push(ground);
    for (const known of Object.values(this.#painted)) known.clear();
  }

  /**
   * Tries ways to draw, from roomy to narrow. The `gentle` ones only wrap text, and are taken to reach `aim`; the `harsh`
   * ones are taken only to fit the room. Gives the first that is narrow enough, or else the narrowest.
   */
  fit<Way>(draw: (way: Way) => SvgDrawing, gentle: readonly [Way, ...Way[]], harsh: readonly Way[] = []): SvgDrawing {
    let best = draw(gentle[0]);
    for (const [at, way] of [...gentle, ...harsh].entries()) {
      if (best.width <= (at < gentle.length ? this.aim : this.room)) break;
      const drawing = at === 0 ? best : draw(way);
      if (drawing.width < best.width) best = drawing;
    }
    return best;
  }

  /** An element, unfilled and unstroked unless `finish` says otherwise. */
  shape(tag: string, attributes: Attributes, { fill, stroke, strokeWidth, dash }: Finish, content?: string): string {
    let written = '';
    for (const name in attributes) if (name !== 'class') written += attribute(name, attributes[name]);
    const [inside, outline] = [fill && this.#paint('fill', fill), stroke && this.#paint('stroke', stroke)];
    const classes = `${attributes.class ?? ''}${inside?.className ?? ''}${outline?.className ?? ''}`;
    written += attribute('class', classes.trimStart() || undefined);
    written += ` fill="${inside?.hex ?? 'none'}"`;
    if (outline) written += ` stroke="${outline.hex}"`;
    return tagged(tag, written + attribute('stroke-width', strokeWidth) + attribute('stroke-dasharray', dash), content);
  }

  /** One `<text>` element for each line of a block. */
  text({ lines, font }: TextBlock, { x, y, anchor = 'middle', paint = 'fg', on }: Placement): string {
    if (lines.length === 0) return '';
    const step = lineHeight(font);
    const first = y - ((lines.length - 1) * step) / 2 + font.size * BASELINE;
    if (this.#texts.size < SUMMARY_TEXTS) this.#texts.add(lines.map(textOf).join(' '));
    const fromRight = readsFromRight(lines);
    const accented = (attributes: Attributes, content: string): string =>
      this.shape('tspan', attributes, { fill: this.#ink('accent', on) }, content);
    const rows = lines.map((line, at) => {
      const rtl = fromRight && hasRightToLeft(textOf(line));
      const side = rtl ? MIRRORED[anchor] : anchor;
      const attributes = {
        x,
        y: first + at * step,
        'text-anchor': side === 'start' ? undefined : side,
        direction: rtl ? 'rtl' : undefined,
        'unicode-bidi': rtl ? 'embed' : undefined,
        'font-size': font.size,
        'font-weight': font.weight === 400 ? undefined : font.weight,
        'font-family': font.mono ? MONO_FAMILIES : undefined,
      };
      return this.shape(
        'text',
        attributes,
        { fill: this.#ink(paint, on) },
        line.map((part) => spanMarkup(part, accented)).join(''),
      );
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
    return this.#texts.size > 0 ? `${article} ${name} that shows: ${[...this.#texts].join(', ')}` : `An empty ${name}`;
  }

  /** Declarations for the root element, and rules for what it holds. */
  styles(): { variables: string[]; rules: string[]; registrations: string } {
    return {
      variables: this.#mixer.variables(),
      registrations: this.#mixer.registrations([...this.#classes.keys()].join()),
      rules: [...Array.from(this.#classes, ([declaration, name]) => `.${name}{${declaration}}`), ...this.#rules],
    };
  }

  #shown(given: Paint): Paint {
    const paint = given === 'line' || given === 'arrow' ? visible(given) : given;
    if (typeof paint === 'string' || !('ratio' in paint) || paint.ground !== undefined) return paint;
    return this.#grounds.reduce<Paint>((firm, ground) => ({ paint: firm, ground, ratio: paint.ratio }), paint);
  }

  /** The same object each time, so that it is worked out once. */
  #ink(paint: Paint, on: Paint | undefined): Paint {
    const known = this.#inks.get(on) ?? new Map<Paint, Paint>();
    const ink = known.get(paint) ?? readable(paint, on);
    this.#inks.set(on, known.set(paint, ink));
    return ink;
  }

  #paint(property: 'fill' | 'stroke', paint: Paint): Painted {
    const known = this.#painted[property].get(paint);
    if (known) return known;
    const resolved = this.#mixer.resolve(this.#shown(paint));
    const declaration = `${property}:${resolved.css}`;
    if (isLive(resolved) && !this.#classes.has(declaration))
      this.#classes.set(declaration, `ink-${this.#classes.size}`);
    const name = this.#classes.get(declaration);
    const painted = { hex: resolved.hex, className: name ? ` ${name}` : '' };
    this.#painted[property].set(paint, painted);
    return painted;
  }
}
