// The manual's account of the directives, written from their declarations.
import { HUES } from '../../theme/palette.ts';
import { badge } from '../directives/badge.ts';
import { DIRECTIVES } from '../directives/index.ts';
import type { Attribute, Attributes } from './attribute.ts';
import type { Body, DirectiveSyntax } from './syntax.ts';

const BODIES: Readonly<Record<Body, string>> = {
  none: 'none',
  markdown: 'markdown',
  caption: 'markdown',
  lines: 'one entry a line',
  diagram: 'Mermaid source',
  verbatim: 'text, kept as written',
};

function attributeRow([key, attribute]: [string, Attribute]): string {
  const { alias, choices, takes, required, about } = attribute;
  const name = alias ? `\`${key}\` or \`${alias}\`` : `\`${key}\``;
  const values = choices === HUES ? 'a colour' : (choices?.map((one) => `\`${one}\``).join(', ') ?? takes);
  const fallback = required ? 'required' : attribute.default ? `\`${attribute.default}\`` : '';
  return `| ${name} | ${values} | ${fallback} | ${about} |`;
}

function section(name: string, about: string, attributes: Attributes, example: string): string {
  const rows = Object.entries(attributes).map(attributeRow);
  const table = ['| Attribute | Takes | Default | Meaning |', '|---|---|---|---|', ...rows].join('\n');
  return [`### ${name}`, about, ...(rows.length > 0 ? [table] : []), `\`\`\`markdown\n${example}\n\`\`\``].join('\n\n');
}

function bodyOf({ body, holds }: DirectiveSyntax): string {
  if (body === 'none') return 'It has no body, and needs a closing fence only inside another directive.';
  return `Body: ${holds && /[:[+]/.test(holds) ? `\`${holds}\`` : (holds ?? BODIES[body])}.`;
}

/** Every directive with its attributes and an example, as markdown under headings of the third level. */
export function directiveReference(): string {
  return [
    `A colour is one of ${HUES.map((hue) => `\`${hue}\``).join(', ')}.`,
    ...DIRECTIVES.map((one) => section(one.name, `${one.purpose} ${bodyOf(one)}`, one.attributes, one.example)),
    section(badge.name, badge.purpose, badge.attributes, badge.example),
  ].join('\n\n');
}

function cheatLine({ name, attributes, body, holds }: DirectiveSyntax): string {
  const keys = Object.entries(attributes).map(([key, { choices }]) =>
    choices && choices !== HUES ? `${key}=${choices.join('|')}` : key,
  );
  const note = body === 'none' ? '(no body)' : holds;
  return `${name}${keys.length > 0 ? `{${keys.join(' ')}}` : ''}${note ? ` ${note}` : ''}`;
}

/** The whole dialect in a few lines, short enough for a tool's description. */
export function cheatSheet(): string {
  return [
    'GFM plus directives: a line :::name{key="value"}, the body, a line :::',
    'An outer directive takes more colons than those inside (::::columns > :::col).',
    ...DIRECTIVES.map(cheatLine),
    'No body: no closer, unless nested.',
    `Inline: :badge[text]{color=green}. Colors: ${HUES.join(' ')}`,
  ].join('\n');
}
