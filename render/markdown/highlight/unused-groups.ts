// The grammars of JavaScript and TypeScript have a few patterns with over 500 capturing groups, of which a rule
// colours the first few. V8 compiles such a pattern about twice as fast once the others capture nothing.

/** A shorter pattern gains less than it costs to make it anew. */
const LONG_PATTERN = 3000;
/** Under the flag `v`, a bracket in a character class is escaped too. */
const ESCAPE_OR_GROUP = /\\.|\((?!\?)/gs;
const BACKREFERENCE = /\\[1-9k]/;

interface Rule {
  match?: unknown;
  begin?: unknown;
  readonly captures?: object;
  readonly beginCaptures?: object;
  readonly patterns?: readonly Rule[];
  readonly repository?: Readonly<Record<string, Rule>>;
}

function keepingGroups(pattern: unknown, captures: object = {}): unknown {
  if (!(pattern instanceof RegExp && pattern.flags.includes('v'))) return pattern;
  if (pattern.source.length < LONG_PATTERN || BACKREFERENCE.test(pattern.source)) return pattern;
  const last = Math.max(0, ...Object.keys(captures).map(Number));
  let group = 0;
  const source = pattern.source.replace(ESCAPE_OR_GROUP, (found) => (found === '(' && ++group > last ? '(?:' : found));
  return group > last ? new RegExp(source, pattern.flags) : pattern;
}

/** Changes a precompiled grammar in place, so that no group of a long pattern captures after the last that is coloured. */
export function dropUnusedGroups(rule: Rule): void {
  if (rule.match) rule.match = keepingGroups(rule.match, rule.captures);
  if (rule.begin) rule.begin = keepingGroups(rule.begin, rule.beginCaptures ?? rule.captures);
  for (const inner of [...(rule.patterns ?? []), ...Object.values(rule.repository ?? {})]) dropUnusedGroups(inner);
}
