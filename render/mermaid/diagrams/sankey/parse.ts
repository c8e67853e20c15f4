import { checkLimit } from '../../../diagnostics/limits.ts';
import { sanitizeInline } from '../../../text/sanitize.ts';
import { isAscii } from '../../../text/width.ts';
import { parseColor } from '../../../theme/css-color.ts';
import { formatNumber, plainNumber, rounded } from '../../chart/number.ts';
import { readNumbers } from '../../chart/read-numbers.ts';
import { linesOf } from '../../chart/statements.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import { type Label, parseLabel } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { laterTitle } from '../../source/replaced.ts';
import { quoted, type Statement } from '../../source/statement.ts';
import { readStrayTitle } from '../../source/title.ts';
import type { Node, Sankey } from './model.ts';
import { type FlowRecord, readLongRecord, readRecord } from './record.ts';

const ALIGNMENTS = ['left', 'right', 'center', 'justify'] as const;
/** Sums of decimals are cut to this many digits, which is more than anyone writes. */
const DIGITS = 13;

/** The records that close a cycle, by a depth-first search from each source in turn. */
function backwardOf(records: readonly FlowRecord[]): Set<FlowRecord> {
  const leaving = new Map<string, FlowRecord[]>();
  for (const record of records) leaving.get(record.source)?.push(record) ?? leaving.set(record.source, [record]);
  const backward = new Set<FlowRecord>();
  const open = new Map<string, boolean>();
  const visit = (name: string): void => {
    open.set(name, true);
    for (const record of leaving.get(name) ?? []) {
      if (open.get(record.target)) backward.add(record);
      else if (!open.has(record.target)) visit(record.target);
    }
    open.set(name, false);
  };
  for (const name of leaving.keys()) if (!open.has(name)) visit(name);
  return backward;
}

/** Here Mermaid reads an exponent, and a number in quotes, so neither is to be reported. */
function plainIfValid(amount: Statement): Statement {
  const valid = /^("?)(\d+(?:\.\d+)?(?:e[-+]?\d\d?)?)\1$/i.exec(amount.text)?.[2];
  return valid && /["e]/i.test(amount.text) ? { ...amount, text: plainNumber(Number(valid)) } : amount;
}

export function parseSankey(source: DiagramSource, report: Report): Sankey {
  const option = (...path: string[]): string => String(setting(source.config, 'sankey', ...path) ?? '');
  let title: Label | undefined;
  const records: FlowRecord[] = [];
  const nodes = new Map<string, Node>();
  const nodeOf = (name: string): Node => {
    const node = nodes.get(name) ?? {
      name: parseLabel(name.replaceAll('\n', ' ')),
      color: parseColor(option('nodeColors', name))?.hex,
      inflows: [],
      outflows: [],
    };
    nodes.set(name, node);
    return node;
  };
  const lines = linesOf(source);
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    const long = readLongRecord(lines, at);
    if (long) at += long.lineCount - 1;
    const stray =
      long || /,[^,]*,\s*\W?\d[\d.]*$/.test(line.text.slice(-200)) ? undefined : readStrayTitle(line, source, report);
    if (stray) title = laterTitle(title, stray, line, report);
    const record = stray ? undefined : (long?.record ?? readRecord(line, report));
    if (!record) continue;
    checkLimit('edges', records.push(record), line);
    for (const name of [record.source, record.target]) nodeOf(name);
    checkLimit('nodes', nodes.size, line);
  }
  const amounts = readNumbers(
    records.map(({ written }) => plainIfValid(written)),
    report,
    records[0]?.line,
  );
  const foreign = records.find(({ source, target }) => !isAscii((source + target).replaceAll('\n', ' ')));
  if (foreign)
    report(
      'mermaid-misread',
      foreign.line,
      'Mermaid itself would refuse a name that is not ASCII in a sankey diagram.',
    );
  const backward = backwardOf(records);
  for (const [at, record] of records.entries()) {
    const flow = {
      source: nodeOf(record.source),
      target: nodeOf(record.target),
      amount: amounts[at] ?? 0,
      backward: backward.has(record),
    };
    flow.source.outflows.push(flow);
    flow.target.inflows.push(flow);
    if (!flow.backward) continue;
    const cause = `This flow leads back to ${quoted(record.target)}, and Mermaid itself would refuse a cycle.`;
    report('mermaid-miswritten', record.line, `${cause} Give its second visit a name of its own.`);
  }
  const [prefix, suffix] = ['prefix', 'suffix'].map((key) => sanitizeInline(option(key)).slice(0, 40));
  const linkColor = option('linkColor');
  return {
    title,
    nodes: [...nodes.values()],
    alignment: ALIGNMENTS.find((one) => one === option('nodeAlignment')) ?? 'justify',
    flowColor: linkColor === 'target' ? linkColor : (parseColor(linkColor)?.hex ?? 'source'),
    showValues: option('showValues') !== 'false',
    format: (amount) => `${prefix}${formatNumber(rounded(amount, DIGITS))}${suffix}`,
  };
}
