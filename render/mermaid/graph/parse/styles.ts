import type { Position } from '../../../diagnostics/diagnostic.ts';
import type { Report } from '../../source/codes.ts';
import { quoted } from '../../source/statement.ts';
import type { Declarations, Look, Styling } from '../model.ts';
import { isLookProperty, lookOf, lookOfDeclaration } from './look.ts';

/** Splits `fill:#f9f,stroke-dasharray:9,5`, where only a comma or a space before a property's name ends a declaration. */
function declarationsOf(css: string): [property: string, value: string][] {
  return css
    .split(/;|,(?=\s{0,20}[a-z-]{1,40}\s{0,20}:)|(?<=\w) (?=[a-z-]{1,40}:)/i)
    .flatMap((part): [string, string][] => {
      const colon = part.indexOf(':');
      const value = part.slice(colon + 1).trim();
      return colon < 0
        ? []
        : [[part.slice(0, colon).trim().toLowerCase(), value.replaceAll('\\,', ',').replace(/,$/, '')]];
    });
}

/** Splits `a,b, c`. */
export function namesIn(list: string): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

/** Far more than CSS has for one shape. It keeps the merging of many statements linear. */
const MAX_DECLARATIONS = 40;

/** Collects style statements, which may come before or after what they name, and works out looks from them. */
export class Styles implements Styling {
  readonly classDefs = new Map<string, Declarations>();
  readonly classes = new Map<string, Set<string>>();
  readonly nodeStyles = new Map<string, Declarations>();
  readonly linkStyles = new Map<number | 'default', Declarations>();
  readonly #report: Report;

  constructor(report: Report) {
    this.#report = report;
  }

  /** Adds `css` to what `table` holds for each of `keys`. */
  declare<Key>(table: Map<Key, Declarations>, keys: readonly Key[], css: string, at: Position): void {
    const declarations = declarationsOf(css).slice(0, MAX_DECLARATIONS);
    for (const [property, value] of declarations) {
      const followsPage = /^(?:var\(|currentcolor|inherit)/i.test(value);
      if (!isLookProperty(property) || followsPage || lookOfDeclaration(property, value)) continue;
      this.#report('mermaid-ignored', at, `${quoted(value)} is not a value for ${property}, so it is not applied.`);
    }
    for (const key of keys) {
      const merged = [...Object.entries(table.get(key) ?? {}), ...declarations];
      table.set(key, Object.fromEntries(merged.slice(-MAX_DECLARATIONS)));
    }
  }

  assign(ids: readonly string[], names: readonly string[]): void {
    for (const id of ids) {
      const classes = this.classes.get(id) ?? new Set();
      for (const name of names.slice(0, MAX_DECLARATIONS)) classes.add(name);
      this.classes.set(id, classes);
    }
  }

  nodeLook(id: string): Look | undefined {
    if (this.classDefs.size + this.nodeStyles.size === 0) return undefined;
    return lookOf([this.classDefs.get('default'), ...this.#layers(id)]);
  }

  groupLook(id: string): Look | undefined {
    return lookOf(this.#layers(id));
  }

  edgeLook(index: number, id: string | undefined): Look | undefined {
    if (id === undefined && this.linkStyles.size === 0) return undefined;
    const own = id === undefined ? [] : this.#layers(id);
    return lookOf([this.linkStyles.get('default'), ...own, this.linkStyles.get(index)]);
  }

  #layers(id: string): (Declarations | undefined)[] {
    return [...Array.from(this.classes.get(id) ?? [], (name) => this.classDefs.get(name)), this.nodeStyles.get(id)];
  }
}
