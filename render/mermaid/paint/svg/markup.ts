import { escapeMarkup } from '../../../text/escape.ts';

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** A coordinate, to a hundredth of a pixel. */
export function num(value: number): string {
  // Writing whole numbers is several times as fast as writing a fraction.
  const hundredths = Math.round(Math.abs(value) * 100);
  const rest = hundredths % 100;
  const whole = `${value < 0 && hundredths > 0 ? '-' : ''}${(hundredths - rest) / 100}`;
  return rest === 0 ? whole : rest % 10 === 0 ? `${whole}.${rest / 10}` : `${whole}${rest < 10 ? '.0' : '.'}${rest}`;
}

/** A template tag for path data, which rounds its numbers. */
export function path(parts: TemplateStringsArray, ...values: (number | string)[]): string {
  let data = parts[0] ?? '';
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    data += `${typeof value === 'number' ? num(value) : value}${parts[at + 1]}`;
  }
  return data;
}

/** With its leading space, or nothing for no value. */
export function attribute(name: string, value: Attributes[string]): string {
  return value === undefined ? '' : ` ${name}="${typeof value === 'number' ? num(value) : escapeMarkup(value)}"`;
}

/** An element from attributes and content that are already markup. */
export function tagged(tag: string, attributes: string, content?: string): string {
  return content === undefined ? `<${tag}${attributes}/>` : `<${tag}${attributes}>${content}</${tag}>`;
}

/** Attribute values are escaped here; `content` must already be markup. */
export function element(tag: string, attributes: Attributes, content?: string): string {
  let written = '';
  for (const name in attributes) written += attribute(name, attributes[name]);
  return tagged(tag, written, content);
}

export function translate(x: number, y: number, content: string): string {
  return x === 0 && y === 0 ? content : element('g', { transform: path`translate(${x} ${y})` }, content);
}
