// Takes a server's tables out of config.toml and puts them back, and leaves every other line as it is. The lines are told
// apart by their look, so each result is parsed to see that nothing else has changed.
import { isDeepStrictEqual } from 'node:util';
import { parse, stringify } from 'smol-toml';
import type { Replaced } from '../setup/plan.ts';
import { type Table, tableAt } from '../setup/settings-file.ts';

const SERVERS = 'mcp_servers';
/** Blank lines and comments at the end of a table are about whatever follows it. */
const TRAILING_LINES = /(?<=\n)(?:[ \t]*(?:#[^\n]*)?\r?\n)*(?:[ \t]*#[^\n]*)?$/;
const LAST_LINE = /[^\n]*\S\s*$/;

function settingsIn(text: string): Table | undefined {
  try {
    return parse(text.replace(/^\ufeff/, ''));
  } catch {
    return undefined;
  }
}

/** Whether `more` is `less` with this one server added. */
function differByServer(more: string, less: string, { name, entry }: Replaced): boolean {
  const [whole, rest] = [settingsIn(more), settingsIn(less)];
  if (!whole || !rest) return false;
  const servers = { ...tableAt(rest, SERVERS), [name]: entry };
  return isDeepStrictEqual(structuredClone(whole), structuredClone({ ...rest, [SERVERS]: servers }));
}

/** The text without the server, and what was cut. Gives nothing for a server that has no tables of its own. */
export function cutServer(text: string, server: Replaced): { rest: string; cut: Replaced['cut'] } | undefined {
  let [rest, tables] = ['', ''];
  let above: string | undefined;
  for (const section of text.split(/^(?=[ \t]*\[[^\n,]*\][ \t]*(?:#.*)?$)/m)) {
    const header = /^.*/.exec(section)?.[0] ?? '';
    const isOwn = Object.hasOwn(tableAt(settingsIn(header), SERVERS), server.name);
    const end = isOwn ? (TRAILING_LINES.exec(section)?.index ?? section.length) : 0;
    if (isOwn) above ??= LAST_LINE.exec(rest)?.[0] ?? '';
    tables += section.slice(0, end);
    rest += section.slice(end);
  }
  return above !== undefined && differByServer(text, rest, server) ? { rest, cut: { tables, above } } : undefined;
}

/** Puts a server back where it was cut from, or else at the end. */
export function withServer(text: string, server: Replaced): string {
  const { tables = stringify({ [SERVERS]: { [server.name]: server.entry } }), above } = server.cut ?? {};
  const at = above === undefined || !text.includes(above) ? undefined : text.indexOf(above) + above.length;
  const inPlace = at !== undefined && text.slice(0, at) + tables.replace(/(?<!\n)$/, '\n') + text.slice(at);
  return inPlace && differByServer(inPlace, text, server) ? inPlace : `${text}\n${tables}`;
}
