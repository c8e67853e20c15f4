import type { Statement } from '../../source/statement.ts';

/** A statement such as `Container(api, "API", $techn="Go")`. */
export interface Call {
  readonly at: Statement;
  /** By position, or by `$name`, which wins. */
  argument(name: string): string;
}

export const ARGUMENTS = String.raw`(?:"[^"]{0,5000}"|\([^()"\n]{0,200}\)|[^"()]){0,2000}`;
const ARGUMENT = /\s*(?:\$(\w+)\s*=\s*)?(?:"(.{0,5000}?)"\s*|([^,]*))(?:,|$)/gs;

/** `parameters` names the arguments in their order. */
export function callOf(written: string, parameters: readonly string[], at: Statement): Call {
  const values = new Map<string | undefined, string>();
  for (const [index, [, name, string, bare = '']] of [...written.matchAll(ARGUMENT)].entries()) {
    const parameter = name ?? parameters[index];
    if (name || !values.has(parameter)) values.set(parameter, string ?? bare.trim());
  }
  return { at, argument: (name) => values.get(name) ?? '' };
}
