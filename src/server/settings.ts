import { parseArgs } from 'node:util';
import { checkDeadline, DEFAULT_DEADLINE } from '../runtime/deadline.ts';

export interface Settings {
  readonly allow: readonly string[];
  /** Seconds. */
  readonly deadline: number;
  /** The host has inkpane's plugin too. */
  readonly plugin: boolean;
}

/**
 * Hosts add flags of their own, which are passed over. A bundle's host writes all the chosen folders after one
 * `--allow`, and where none was chosen writes nothing or leaves its `${…}` placeholder.
 */
export function readSettings(args: string[]): Settings {
  const { tokens } = parseArgs({ args, strict: false, tokens: true });
  const given = new Map<string, string[]>();
  let values: string[] = [];
  for (const token of tokens) {
    if (token.kind === 'option') {
      values = given.get(token.name) ?? [];
      given.set(token.name, values);
    }
    if ('value' in token && token.value && !token.value.startsWith('${')) values.push(token.value);
  }
  const deadline = Number(given.get('deadline')?.at(-1) ?? DEFAULT_DEADLINE);
  return {
    allow: given.get('allow') ?? [],
    deadline: checkDeadline(deadline),
    plugin: given.has('plugin'),
  };
}
