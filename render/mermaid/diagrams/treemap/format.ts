import { formatNumber, rounded } from '../../chart/number.ts';

/** The part of d3-format's language that Mermaid documents, and its own `$0,0`. */
const FORMAT = /^(\$)?(0,0|,)?(?:\.(\d{1,2}))?(~)?([fde%s])?$/;
const PREFIXES = ['', 'k', 'M', 'G', 'T', 'P'];

function digitsOf(value: number, type: string | undefined, precision: number | undefined): string {
  if (type === '%') return `${digitsOf(rounded(100 * value), 'f', precision)}%`;
  if (type === 'd') return value.toFixed(0);
  if (type === 'e') return value.toExponential(precision);
  if (type === 's') {
    const near = rounded(value, precision || 6);
    const power = Math.max(0, Math.min(PREFIXES.length - 1, Math.floor(Math.log10(near) / 3)));
    return formatNumber(near / 1000 ** power) + PREFIXES[power];
  }
  if (precision === undefined) return formatNumber(value);
  return type === 'f' ? value.toFixed(precision) : formatNumber(rounded(value, precision || 1));
}

/** What writes values as a `valueFormat` asks, if it is one that is known here. */
export function valueFormat(specifier: string): ((value: number) => string) | undefined {
  const [known, currency = '', grouped, precision, trimmed, type] = FORMAT.exec(specifier) ?? [];
  if (known === undefined) return undefined;
  return (value) => {
    const digits = digitsOf(value, type, precision === undefined ? undefined : Number(precision));
    const short = trimmed ? digits.replace(/(?:\.0+|(\.\d*[1-9])0+)(?!\d)/, '$1') : digits;
    return currency + (grouped ? short.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ',')) : short);
  };
}
