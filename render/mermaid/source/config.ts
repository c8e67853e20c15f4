import { CORE_SCHEMA, load } from 'js-yaml';

/** Settings from front matter, an init directive or `@{ … }`. Nothing in them is trusted. */
export type Config = Readonly<Record<string, unknown>>;

export function isConfig(value: unknown): value is Config {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Reads a YAML mapping (JSON is one too). Returns `undefined` for anything else. */
export function parseConfig(text: string): Config | undefined {
  try {
    const value = load(text, { schema: CORE_SCHEMA, json: true }) ?? {};
    return isConfig(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The scalar at a path such as `gitGraph`, `mainBranchName`. */
export function setting(config: Config, ...path: string[]): string | number | boolean | undefined {
  const value = path.reduce<unknown>(
    (at, key) => (isConfig(at) && Object.hasOwn(at, key) ? at[key] : undefined),
    config,
  );
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? value : undefined;
}

/** Later settings win, section by section. */
export function mergeConfig(base: Config, over: Config): Config {
  const merged = Object.entries(over).map(([key, value]) => {
    const under = base[key];
    return [key, isConfig(under) && isConfig(value) ? { ...under, ...value } : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}
