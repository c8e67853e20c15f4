import { typoOf } from '../../../diagnostics/nearest.ts';
import type { NodeShape } from '../../graph/model.ts';
import type { Scanner, Token } from '../../graph/parse/scanner.ts';
import type { Report } from '../../source/codes.ts';
import { parseConfig, setting } from '../../source/config.ts';
import { type Label, parseLabel } from '../../source/label.ts';
import { quoted } from '../../source/statement.ts';
import { LINK_START } from './link.ts';
import { BRACKETS, shapesByName } from './shapes.ts';
import { readText } from './text.ts';

/** One mention of a node. */
export interface Vertex {
  readonly name: Token;
  readonly shape?: NodeShape | undefined;
  readonly label?: Label | undefined;
  readonly classes: readonly Token[];
}

const WORD =
  /(?!%%)(?:[^\s[\](){}<>|;@~"=:&→⟶➔➜–—-]|-(?![->.])|=(?![=>])|:(?!::| [^-=])|(?<=\w)&(?=\w)|[–—](?!-?>)){1,500}/y;
const QUOTED_NAME = /"[^"\n]{1,500}"/y;
const CLASSES = /[^\S\n]*:::[^\S\n]*((?:[^\s[\](){}<>|;@~"=:&-]|-(?![->.])){1,500})/y;
const METADATA = /@\{((?:"[^"]{0,5000}"|'[^'"\n{}]{0,500}\{[^'"\n]{0,500}'|[^"{}]){0,5000})\}/y;
const FOREIGN_COMMENT = /(?:\/\/|#) /y;
/** Most mentions end with their id or their label, before a link or the end of the line. */
const BARE = /\n| ?--/y;
const MAX_WORDS = 12;

/** What may follow a node. */
export const AFTER_VERTEX = new RegExp(`[^\\S\\n]*(?:[\\n;&]|:::|%%|@\\{|: )|${LINK_START.source}`, 'y');

/** An id, or the several words or quoted text that stand where one should. */
function readName(scanner: Scanner): Token | undefined {
  const first = scanner.take(WORD);
  if (!first) return scanner.take(QUOTED_NAME);
  let { end } = first;
  for (let words = 1; words < MAX_WORDS && !scanner.sees(LINK_START); words++) {
    scanner.skipSpace();
    const next = !scanner.sees(FOREIGN_COMMENT) && scanner.take(WORD);
    if (!next) break;
    end = next.end;
  }
  scanner.at = end;
  return scanner.token(first.start, end);
}

function shapeNamed(scanner: Scanner, name: string, metadata: Token, report: Report): NodeShape {
  const shapes = shapesByName();
  const known = shapes.get(name);
  if (known) return known;
  const near = typoOf(name, shapes.keys());
  const meant = near ?? 'rect';
  const written = /\bshape["']?\s*:\s*["']?/.exec(metadata.text);
  const start = metadata.start + (written ? written.index + written[0].length : 0);
  const placed = scanner.text.startsWith(name, start);
  const fix = near && placed ? scanner.fix(`Write "${meant}".`, { start, end: start + name.length }, meant) : undefined;
  const message = `Mermaid itself would refuse the shape ${quoted(name)}. It is drawn as "${meant}".`;
  report('graph-unknown-shape', scanner.position(start), message, fix);
  return shapes.get(meant) ?? 'rectangle';
}

/** Reads `@{ shape: cyl, label: "Store" }`, in which new lines may stand for the commas. */
export function readMetadata(scanner: Scanner, report: Report): Pick<Vertex, 'shape' | 'label'> | undefined {
  const start = scanner.at;
  const body = scanner.peek(METADATA)?.[1];
  if (body === undefined) return undefined;
  const yaml = body.replace(/"[^"]*"/g, (string) => string.replaceAll('\n', '<br>'));
  const config = (yaml.includes('\n') && parseConfig(yaml.replace(/,$/gm, ''))) || parseConfig(`{${yaml}}`);
  if (!config) return undefined;
  scanner.skip(METADATA);
  const [name, label] = ['shape', 'label'].map((key) => setting(config, key)?.toString());
  const metadata = scanner.token(start, scanner.at);
  return {
    shape: name ? shapeNamed(scanner, name, metadata, report) : undefined,
    label: label === undefined ? undefined : parseLabel(label),
  };
}

export function readClasses(scanner: Scanner): Token[] {
  const classes: Token[] = [];
  for (let found = scanner.match(CLASSES); found; found = scanner.match(CLASSES)) {
    classes.push(scanner.token(scanner.at - (found[1]?.length ?? 0), scanner.at));
  }
  return classes;
}

export function readVertex(scanner: Scanner, report: Report): Vertex | undefined {
  const name = readName(scanner);
  if (!name) return undefined;
  if (scanner.sees(BARE)) return { name, shape: undefined, label: undefined, classes: [] };
  const early = readClasses(scanner);
  const gap = scanner.take(/[^\S\n]+(?=[[({])/y);
  if (gap) {
    const message = 'Mermaid itself would refuse a space between an id and its bracket.';
    report('graph-spaced-id', scanner.position(gap.start), message, scanner.fix('Remove the space.', gap, ''));
  }
  const text = readText(scanner, BRACKETS, AFTER_VERTEX, report);
  if (text && scanner.sees(BARE)) return { name, shape: text.pair.shape, label: text.label, classes: early };
  const late = readClasses(scanner);
  const metadata = readMetadata(scanner, report);
  return {
    name,
    shape: metadata?.shape ?? text?.pair.shape,
    label: metadata?.label ?? text?.label,
    classes: early.concat(late, readClasses(scanner)),
  };
}
