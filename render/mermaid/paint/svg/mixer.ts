import { contrast, type Hex, isDark, mix } from '../../../theme/color.ts';
import { flatten } from '../../../theme/css-color.ts';
import { CHART_ACCENT } from '../../../theme/series.ts';
import { DEFAULTS, THEMES } from '../../../theme/themes.ts';
import { type Declare, overCss, RATIO, suitedCss, toward, towardCss, unlessKnownCss } from './contrast.ts';
import type { ColorOption, SvgOptions } from './options.ts';
import { type Contrasted, type Paint, SHADES, seriesPaint, tint } from './paint.ts';

/** A paint in both forms: worked out, for any viewer, and as CSS that follows the variables in a browser. */
export interface Resolved {
  readonly hex: Hex;
  readonly css: string;
}

/** How much of the foreground `subtext` adds to a theme's `muted`, and has in all where there is none. */
const SUBTEXT = { lift: 36, percent: 74 };
/** The ground assumed for text and lines that name none, since they may lie on a light band or wash. */
const LIGHT_TINT = tint('fg', 9);

/** The share of its contrast that a faint colour must keep on a fill to be left alone there. */
const LEAST_KEPT = 0.75;

const COLOR_PREFIX = '--inkpane';

const literal = (hex: string): Resolved => ({ hex: hex.toLowerCase() as Hex, css: hex });

export const isLive = ({ css }: Resolved): boolean => css.includes('var(');

/** The option whose colour a paint is, where that option is given. */
function optionOf(paint: Paint): ColorOption | undefined {
  if (paint === 'fg' || paint === 'accent') return paint;
  if (typeof paint === 'object') return 'series' in paint && paint.series === 0 ? 'accent' : undefined;
  return Object.hasOwn(SHADES, paint)
    ? (SHADES[paint as keyof typeof SHADES] as readonly [number, ColorOption?])[1]
    : undefined;
}

const BUILT_IN: Partial<Record<ColorOption, Hex[]>> = {};

/** The colours that the built-in themes give an option. Many are too faint as they stand. */
function builtIn(option: ColorOption): Hex[] {
  BUILT_IN[option] ??= [
    ...new Set(Object.values(THEMES).flatMap((theme) => (theme[option]?.toLowerCase() as Hex | undefined) ?? [])),
  ];
  return BUILT_IN[option];
}

function keyOf(paint: Paint | undefined): string {
  if (typeof paint !== 'object') return paint ?? '';
  if ('series' in paint) return `${paint.series}`;
  if ('of' in paint) return `(${keyOf(paint.of)} ${paint.percent}% ${keyOf(paint.into)})`;
  return 'fill' in paint
    ? `(${paint.fill} or ${keyOf(paint.otherwise)})`
    : `(${keyOf(paint.paint)} ${paint.ratio}:${keyOf(paint.ground)})`;
}

/** Works out paints in one theme, and collects the variables that their CSS needs. */
export class Mixer {
  readonly #colors: SvgOptions['colors'];
  readonly #known = new Map<string, Resolved>();
  /** The name of each variable, by its value. */
  readonly #names = new Map<string, string>();
  readonly #series: string[] = [];

  constructor(colors: SvgOptions['colors']) {
    this.#colors = colors;
  }

  resolve(paint: Paint): Resolved {
    const key = keyOf(paint);
    let resolved = this.#known.get(key);
    if (!resolved) {
      resolved = this.#workOut(paint);
      this.#known.set(key, resolved);
    }
    return resolved;
  }

  /** Declarations for the root element. */
  variables(): string[] {
    return [...this.#series, ...Array.from(this.#names, ([css, name]) => `${name}:${css}`)];
  }

  /**
   * Registers as colours those of its variables that `css` reads. A browser then works each out once, on the root element,
   * and not for every shape. Registration reaches the whole page, so only colours have this prefix.
   */
  registrations(css: string): string {
    const names = new Set(css.match(new RegExp(`${COLOR_PREFIX}\\d+`, 'g')));
    return Array.from(names, (name) => `@property ${name}{syntax:"\\3c color>";inherits:true;initial-value:#888}`).join(
      '',
    );
  }

  readonly #declare: Declare = (css) => {
    const name = this.#names.get(css) ?? `${css.startsWith('color(') ? COLOR_PREFIX : '--ink'}${this.#names.size}`;
    this.#names.set(css, name);
    return `var(${name})`;
  };

  #workOut(paint: Paint): Resolved {
    if (paint === 'fg' || paint === 'bg') return this.#variable(paint, literal(DEFAULTS[paint]));
    if (paint === 'accent') return this.#variable(paint, literal(CHART_ACCENT));
    if (paint === 'subtext') return this.#subtext();
    if (typeof paint === 'string') {
      if (paint.startsWith('#')) return literal(paint);
      const [percent, option]: readonly [number, ColorOption?] = SHADES[paint as keyof typeof SHADES];
      const shade = this.resolve(tint('fg', percent));
      const { hex, css } = option ? this.#variable(option, shade) : shade;
      // A translucent surface would take on whatever lies under it, and the text on it could not be judged.
      return { hex, css: paint === 'surface' ? this.#declare(overCss(css, this.resolve('bg').css)) : css };
    }
    if ('ratio' in paint) return this.#contrasted(paint);
    if ('series' in paint) {
      const { hex, css } = this.resolve(seriesPaint(paint.series));
      this.#series.push(`--xychart-color-${paint.series}:${css}`);
      return { hex, css: `var(--xychart-color-${paint.series})` };
    }
    if ('fill' in paint) {
      const [bg, otherwise] = [this.resolve('bg'), this.resolve(paint.otherwise)];
      return {
        hex: isDark(paint.fill) === isDark(bg.hex) ? paint.fill : otherwise.hex,
        css: this.#declare(suitedCss(paint.fill, otherwise.css, bg.css, this.#declare)),
      };
    }
    const [of, into] = [this.resolve(paint.of), this.resolve(paint.into)];
    return {
      hex: mix(of.hex, paint.percent, into.hex),
      css: `color-mix(in srgb,${of.css} ${paint.percent}%,${into.css})`,
    };
  }

  #variable(name: ColorOption, fallback: Resolved): Resolved {
    const value = this.#colors[name]?.value;
    const ground = name === 'bg' ? fallback.hex : this.resolve('bg').hex;
    return { hex: value ? flatten(value, ground) : fallback.hex, css: `var(--${name},${fallback.css})` };
  }

  /** Secondary text that has to be read, which is firmer than a theme's `muted`. */
  #subtext(): Resolved {
    const { lift, percent } = SUBTEXT;
    const rest = this.#variable('muted', this.resolve(tint('fg', (100 * (percent - lift)) / (100 - lift))));
    const fg = this.resolve('fg');
    return { hex: mix(fg.hex, lift, rest.hex), css: `color-mix(in srgb,${fg.css} ${lift}%,${rest.css})` };
  }

  #isByHand(option: ColorOption | undefined): boolean {
    const given = option && this.#colors[option]?.css.toLowerCase();
    return option !== undefined && given !== undefined && !builtIn(option).some((hex) => hex === given);
  }

  /** A colour that the caller passes by hand, as an option or in a variable, is used as given. */
  #contrasted({ paint, ground, ratio }: Contrasted): Resolved {
    const own = this.resolve(paint);
    const named = paint === ground ? undefined : optionOf(paint);
    // An accent or a line was chosen for marks, so text in it is a shade of our own.
    const option = ratio > RATIO.line && (named === 'accent' || named === 'line') ? undefined : named;
    const byHand = this.#isByHand(option);
    if (option === undefined || option === 'fg' || ground !== undefined) {
      const on = ground ?? (option === 'fg' ? 'bg' : LIGHT_TINT);
      const reached = contrast(own.hex, this.resolve(on).hex);
      const onBg = contrast(own.hex, this.resolve('bg').hex);
      // A faint colour that the caller or the theme chose is kept, unless a fill takes much more of its contrast.
      const isFaintByChoice = (byHand || option === 'fg') && onBg < ratio && reached > LEAST_KEPT * onBg;
      const isKept = reached < ratio && (isFaintByChoice || (byHand && on === 'surface'));
      return isKept ? own : this.#strengthened(paint, on, ratio);
    }
    const firm = this.#strengthened(paint, LIGHT_TINT, ratio);
    if (byHand && this.#colors[option]?.value?.alpha !== 1) return own;
    const css = unlessKnownCss(`--${option}`, builtIn(option), firm.css, this.#declare);
    return { hex: byHand ? own.hex : firm.hex, css: this.#declare(css) };
  }

  #strengthened(paint: Paint, ground: Paint, ratio: number): Resolved {
    const [own, behind] = [this.resolve(paint), this.resolve(ground)];
    const hex = toward(own.hex, behind.hex, ratio);
    if (!isLive(own) && !isLive(behind)) return literal(hex);
    const under = this.#opaque(ground, this.resolve('bg').css);
    const over = paint === ground ? under : this.#opaque(paint, under);
    return { hex, css: this.#declare(towardCss(over, under, ratio, this.#declare)) };
  }

  /** A theme's colours may be translucent, as an editor's often are. */
  #opaque(paint: Paint, ground: string): string {
    const resolved = this.resolve(paint);
    const isOpaque = paint === 'bg' || !isLive(resolved) || resolved.css.startsWith('var(--ink');
    return isOpaque ? resolved.css : this.#declare(overCss(resolved.css, ground));
  }
}
