import { type Position, replacement } from '../../diagnostics/diagnostic.ts';
import { typoOf } from '../../diagnostics/nearest.ts';
import { quoted } from '../../mermaid/source/statement.ts';
import type { Report } from '../codes.ts';
import type { Attribute, Attributes } from '../declaration/attribute.ts';
import type { Excerpt } from '../document.ts';
import { unescaped, type Written } from './attributes.ts';

interface Declaration {
  readonly name: string;
  readonly attributes: Attributes;
}

interface Checked {
  readonly values: Readonly<Record<string, unknown>>;
  readonly written: ReadonlyMap<string, Excerpt>;
}

/** Keys that authors use for one another. */
const CONFUSED = [
  ['title', 'label', 'name', 'text', 'heading', 'caption'],
  ['type', 'kind', 'variant', 'level', 'severity'],
  ['delta', 'change'],
  ['max', 'total', 'maximum'],
  ['value', 'percent', 'current'],
  ['author', 'cite', 'source'],
];

/** The attribute that a key names, by its name or its alias. */
export function attributeNamed(written: string, attributes: Attributes): string | undefined {
  const key = written.toLowerCase();
  return Object.hasOwn(attributes, key) ? key : Object.keys(attributes).find((one) => attributes[one]?.alias === key);
}

function guessKey({ text }: Excerpt, free: readonly string[]): string | undefined {
  const kin = CONFUSED.find((keys) => keys.includes(text.toLowerCase()));
  return free.find((key) => kin?.includes(key)) ?? typoOf(text, free);
}

/** Each attribute's text, by its right name. */
function byName(list: readonly Written[], { name, attributes }: Declaration, report: Report): Map<string, Excerpt> {
  const found = new Map<string, Excerpt>();
  const unknown: Written[] = [];
  for (const one of list) {
    const key = attributeNamed(one.key.text, attributes);
    if (!key) unknown.push(one);
    else if (!found.has(key)) found.set(key, one.value);
    else report('duplicate-attribute', one.key, `"${key}" is given twice, and the first is used. Remove one.`);
  }
  const keys = Object.keys(attributes);
  for (const { key, value } of unknown) {
    const meant = guessKey(
      key,
      keys.filter((one) => !found.has(one)),
    );
    const takes = keys.length > 0 ? `It takes ${keys.join(', ')}.` : 'It takes none.';
    const outcome = meant ? `It is read as "${meant}".` : `${takes} ${quoted(value.text)} is not used.`;
    const fix = meant ? replacement(`Write "${meant}".`, key, key.text.length, meant) : undefined;
    report('unknown-attribute', key, `A ${name} has no attribute ${quoted(key.text)}. ${outcome}`, fix);
    if (meant) found.set(meant, value);
  }
  return found;
}

function guessChoice(text: string, { choices = [], synonyms = {} }: Attribute): string | undefined {
  const word = text.trim().toLowerCase();
  return Object.hasOwn(synonyms, word) ? synonyms[word] : typoOf(word, choices);
}

function readValue(key: string, attribute: Attribute, given: Excerpt, report: Report): unknown {
  const value = attribute.read(unescaped(given.text));
  if (value !== undefined) return value;
  const cause = `${key} must be ${attribute.takes}, not ${quoted(given.text)}.`;
  const meant = guessChoice(given.text, attribute);
  if (meant) {
    const fix = replacement(`Write "${meant}".`, given, given.text.length, meant);
    report('bad-attribute', given, `${cause} It is read as "${meant}".`, fix);
    return attribute.read(meant);
  }
  const outcome = attribute.default ? `"${attribute.default}" is used.` : 'It is not used.';
  if (attribute.required) report('missing-value', given, cause);
  else report('bad-attribute', given, `${cause} ${outcome}`);
  return undefined;
}

/** Checks attributes against their declaration. Gives nothing where a required one is absent or unusable. */
export function checkValues(
  list: readonly Written[],
  declaration: Declaration,
  at: Position,
  report: Report,
): Checked | undefined {
  const written = byName(list, declaration, report);
  const values: Record<string, unknown> = {};
  let usable = true;
  for (const [key, attribute] of Object.entries(declaration.attributes)) {
    const given = written.get(key);
    const fallback = attribute.default === undefined ? undefined : attribute.read(attribute.default);
    values[key] = (given && readValue(key, attribute, given, report)) ?? fallback;
    if (!attribute.required || values[key] !== undefined) continue;
    usable = false;
    if (!given) report('missing-value', at, `A ${declaration.name} needs a ${key}. Add ${key}="42" in its braces.`);
  }
  return usable ? { values, written } : undefined;
}
