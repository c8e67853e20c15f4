import { sanitizeInline } from '../../../text/sanitize.ts';
import { span } from '../../../text/span.ts';
import { nameOf, reportFlaw, reportRewrite } from '../../chart/flaws.ts';
import type { Report } from '../../source/codes.ts';
import { setting } from '../../source/config.ts';
import { type Nested, nestByIndent } from '../../source/indentation.ts';
import { labelText, parseLabel, plainLabel } from '../../source/label.ts';
import type { DiagramSource } from '../../source/read.ts';
import { between, partOf, quoted, rewrite, type Statement } from '../../source/statement.ts';
import type { Entry, TreeView } from './model.ts';

/** The guides of a drawn tree: those that pass by, and the branch to this name. */
const GUIDES = /^([│┃|\s]{0,400}?)([├└┣┗╰][─━-]{0,8}|[|`+\\'][-─]{2,8})\s*/;
const PASSING_GUIDES = /^[│┃|\s]+$/;
const MERMAIDS_GUIDES = /^[│┃\s]*[├└┣┗][─━]*\s*$/;
const NAME_END = /\s?:::\s?[A-Za-z_]|\sicon\(|\s##|\s\s(?:#|\/\/|<-{1,2}|←|%%)\s|\s(?:#|%%)\s\D/;
const ANNOTATION = /\s*(?::::\s*([A-Za-z_][\w-]*)|icon\(([\w:-]*)\)|(##|#|\/\/|<-{1,2}|←|%%)(.*))/y;

interface Written {
  /** Without its guides. Its indent is its depth. */
  readonly line: Statement;
}

/** Among lines with guides, Mermaid takes one without them only at the margin, as a root. */
function reportIndented(plain: readonly Statement[], report: Report): void {
  const indented = plain.filter(({ indent }) => indent > 0);
  const [first] = indented;
  const cause = 'A line without guides is indented in a tree that has them';
  if (plain.every(({ indent }) => indent === plain[0]?.indent)) {
    const edits = indented.map((line) => between({ ...line, column: 1 }, line, ''));
    reportFlaw(report, 'chart-punctuation', cause, 'Move it to the margin.', edits);
  } else if (first)
    report(
      'chart-punctuation',
      first,
      `${cause}, which Mermaid itself would refuse. Use guides or indents throughout.`,
    );
}

/** A line without its guides, indented just past its branch. Reports, once, guides that Mermaid would take for names. */
function withoutGuides(lines: readonly Statement[], report: Report): Written[] {
  const read = lines.map((whole) => {
    const [guides = '', passing = '', branch] = GUIDES.exec(whole.text) ?? [];
    const line = { ...partOf(whole, guides.length), indent: whole.indent + (branch ? passing.length + 1 : 0) };
    return { whole, guides, passing, line: PASSING_GUIDES.test(whole.text) ? { ...line, text: '' } : line };
  });
  const edits = read.flatMap(({ whole, guides, passing, line }) => {
    if (!line.text) return whole.text.includes('|') ? rewrite(whole, whole.text.replaceAll('|', '│')) : [];
    if (!guides || MERMAIDS_GUIDES.test(guides)) return [];
    return between(whole, line, `${passing.replaceAll('|', '│')}${/[`\\'╰└┗]/.test(guides) ? '└' : '├'}── `);
  });
  reportFlaw(report, 'chart-misread', 'The tree is drawn in other characters than │ ├ └ ─', 'Use those.', edits);
  const named = read.filter(({ line }) => line.text);
  if (named.some(({ guides }) => guides))
    reportIndented(
      named.flatMap(({ whole, guides }) => (guides ? [] : whole)),
      report,
    );
  return named;
}

/** Of all a label's markup, a name has only Mermaid's own entities, such as `#35;`. */
function withEntities(text: string): string {
  return text.replace(/#\w+;/g, (entity) => labelText(parseLabel(entity)) || ' ');
}

function readEntry({ item: { line }, children }: Nested<Written>, showIcons: boolean, report: Report): Entry {
  const { text } = line;
  const string = /^(?:"[^"]*"|'[^']*')(?=$|\s*:::|\s+(?:icon\(|#|\/\/|%%))/.exec(text)?.[0];
  let end = string?.length ?? Math.max(0, text.search(NAME_END));
  const classes: string[] = [];
  let icon: string | undefined;
  let description = '';
  let read = end;
  while (read > 0 && read < text.length) {
    ANNOTATION.lastIndex = read;
    const [whole, className, iconName, marker, words = ''] = ANNOTATION.exec(text) ?? [];
    if (!whole) break;
    const part = partOf(line, read, read + whole.length);
    if (marker && marker !== '##') {
      const cause = `A description starts with ${quoted(marker)}`;
      reportRewrite(report, 'chart-misread', cause, partOf(part, 0, marker.length), '##');
    } else if (!/^\s/.test(whole)) {
      const cause = `${quoted(whole)} has no space before it`;
      reportFlaw(report, 'chart-misread', cause, 'Add the space.', [between(part, part, ' ')]);
    }
    if (className) classes.push(className);
    icon = iconName ?? icon;
    description = words;
    read += whole.length;
  }
  // What is no annotation after all is part of the name, so nothing is lost.
  if (read < text.length) end = text.length;
  const name = sanitizeInline(end === string?.length ? string.slice(1, -1) : text.slice(0, end).trimEnd());
  const directory = name.endsWith('/');
  const shown = icon === undefined ? showIcons : icon !== '' && icon !== 'none';
  const folder = icon === 'folder' || (icon !== 'file' && (directory || children.length > 0));
  return {
    name: [span(withEntities(name))],
    description: plainLabel(withEntities(description)),
    directory,
    highlighted: classes.includes('highlight'),
    icon: shown ? (folder ? 'folder' : 'file') : undefined,
    children: children.map((child) => readEntry(child, showIcons, report)),
  };
}

export function parseTreeView({ header, statements, config }: DiagramSource, report: Report): TreeView {
  const lines = [{ ...header, indent: -1 }, ...statements].filter(({ text }) => text && !text.startsWith('%%'));
  const [first] = lines;
  const titled = first && /^title\s/.test(first.text);
  const showIcons = setting(config, 'treeView', 'showIcons') === true;
  const roots = nestByIndent(withoutGuides(lines.slice(titled ? 1 : 0), report));
  return {
    title: titled ? nameOf(partOf(first, 'title'.length)) : undefined,
    roots: roots.map((root) => readEntry(root, showIcons, report)),
  };
}
