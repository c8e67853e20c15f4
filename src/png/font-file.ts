// Reads the few OpenType tables that tell which font to load, without loading it: a CJK font is tens of megabytes.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';

export interface FontFile {
  readonly families: readonly string[];
  /** Whether there is a glyph for a code point. */
  has(code: number): boolean;
  /** Kept once read: the allocator does not give back what reading a large font again and again leaves behind. */
  bytes(): Uint8Array;
}

interface ByteRange {
  readonly offset: number;
  readonly length: number;
}

const MOST_TABLE_BYTES = 4_000_000;
const OUTLINES = ['glyf', 'CFF ', 'CFF2'];
/** The rasteriser draws only outlines, and leaves a colour glyph blank. */
const COLOR_GLYPHS = ['CBDT', 'sbix', 'COLR'];
const FAMILY_NAME_IDS = [1, 16];

function readRange(path: string, { offset, length }: ByteRange): Buffer {
  const bytes = Buffer.alloc(Math.min(length, MOST_TABLE_BYTES));
  const descriptor = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(descriptor);
  }
}

/** The places of `count` records of `size` bytes. */
function records(first: number, size: number, count: number): number[] {
  return Array.from({ length: count }, (_, at) => first + at * size);
}

/** The tables of the font, or of the first font in a collection. */
function tablesOf(path: string): Map<string, ByteRange> {
  const head = readRange(path, { offset: 0, length: 16 });
  const offset = head.toString('latin1', 0, 4) === 'ttcf' ? head.readUInt32BE(12) : 0;
  const directory = readRange(path, { offset, length: 2048 });
  return new Map(
    records(12, 16, directory.readUInt16BE(4)).map((at) => [
      directory.toString('latin1', at, at + 4),
      { offset: directory.readUInt32BE(at + 8), length: directory.readUInt32BE(at + 12) },
    ]),
  );
}

function familiesIn(names: Buffer): string[] {
  return records(6, 12, names.readUInt16BE(2))
    .filter((at) => FAMILY_NAME_IDS.includes(names.readUInt16BE(at + 6)))
    .map((at) => {
      const start = names.readUInt16BE(4) + names.readUInt16BE(at + 10);
      const encoding = names.readUInt16BE(at) === 1 ? 'macintosh' : 'utf-16be';
      return new TextDecoder(encoding).decode(names.subarray(start, start + names.readUInt16BE(at + 8)));
    });
}

/** Format 4: segments of the basic plane, each with a delta or with a list of glyphs. */
function inSegments(map: Buffer, code: number): boolean {
  const span = map.readUInt16BE(6);
  for (let end = 14; end < 14 + span; end += 2) {
    if (map.readUInt16BE(end) < code) continue;
    const within = code - map.readUInt16BE(end + 2 + span);
    const list = end + 2 + 3 * span;
    const toGlyphs = map.readUInt16BE(list);
    return within >= 0 && (toGlyphs === 0 || map.readUInt16BE(list + toGlyphs + 2 * within) !== 0);
  }
  return false;
}

/** Format 12: sorted ranges of all of Unicode. */
function inRanges(map: Buffer, code: number): boolean {
  for (let low = 0, high = map.readUInt32BE(12); low < high; ) {
    const middle = (low + high) >>> 1;
    if (code < map.readUInt32BE(16 + middle * 12)) high = middle;
    else if (code > map.readUInt32BE(20 + middle * 12)) low = middle + 1;
    else return true;
  }
  return false;
}

function coverageOf(cmap: Buffer): FontFile['has'] {
  const maps = records(4, 8, cmap.readUInt16BE(2)).map((at) => cmap.subarray(cmap.readUInt32BE(at + 4)));
  const [ranges, segments] = [12, 4].map((format) => maps.find((map) => map.readUInt16BE(0) === format));
  return (code) => (ranges ? inRanges(ranges, code) : segments !== undefined && inSegments(segments, code));
}

/** Any file may lie in a font folder; one that is damaged or unreadable counts as having no glyphs. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** `undefined` where the file is not a font that can be drawn with. */
export function openFont(path: string): FontFile | undefined {
  return attempt(() => {
    const tables = tablesOf(path);
    const [names, cmap] = [tables.get('name'), tables.get('cmap')];
    const drawable = OUTLINES.some((tag) => tables.has(tag)) && !COLOR_GLYPHS.some((tag) => tables.has(tag));
    if (!names || !cmap || !drawable) return undefined;
    let covers: FontFile['has'] | undefined;
    const has = (code: number): boolean => {
      covers ??= attempt(() => coverageOf(readRange(path, cmap))) ?? (() => false);
      return attempt(() => covers?.(code)) === true;
    };
    let whole: Uint8Array | undefined;
    const bytes = (): Uint8Array => {
      whole ??= readFileSync(path);
      return whole;
    };
    return { families: familiesIn(readRange(path, names)), has, bytes };
  });
}
