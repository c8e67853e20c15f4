import { parseArgs } from 'node:util';
import { type CodeTable, THROWN_CODES } from '../../render/diagnostics/diagnostic.ts';
import { mend } from '../../render/diagnostics/fix.ts';
import { diagnosticText } from '../../render/diagnostics/format.ts';
import { LIMITS } from '../../render/diagnostics/limits.ts';
import { MARKDOWN_CODES } from '../../render/markdown/codes.ts';
import { directiveReference } from '../../render/markdown/declaration/reference.ts';
import { MERMAID_CODES } from '../../render/mermaid/source/codes.ts';
import { loadTheme } from '../../render/theme/named.ts';
import { FILE_CODES } from '../../src/files/codes.ts';
import { REPLY_INDENT } from '../../src/hosts/claude/display.ts';
import type { TerminalHost } from '../../src/hosts/host.ts';
import { HOSTS } from '../../src/hosts/index.ts';
import { renderMarkdown, renderMermaidSVG, renderMermaidText, validateDirectives } from '../../src/index.ts';
import { drawTerminalPicture } from '../../src/jobs/terminal-picture.ts';

interface Example {
  /** `markdown`, or `mmd` for Mermaid, since a `mermaid` fence is drawn by forges and its source not shown. */
  readonly language: string;
  readonly source: string;
}

interface Surroundings {
  /** The last code fence above the slot, outside any slot. */
  readonly example: Example;
  read(file: string): string;
  /** `file` is relative to the page. */
  addPicture(file: string, draw: () => Promise<string>): void;
}

type Slot = (args: string[], surroundings: Surroundings) => Promise<string> | string;

const EXAMPLE_WIDTH = 72;
const SCREENSHOT = { theme: 'tokyo-night', width: 60 };
const CODE_TABLES = new Map<string, CodeTable>([
  ['markdown', MARKDOWN_CODES],
  ['mermaid', MERMAID_CODES],
  ['file', FILE_CODES],
  ['thrown', THROWN_CODES],
]);

function fenced(language: string, text: string): string {
  const fence = text.includes('```') ? '````' : '```';
  return `${fence}${language}\n${text}\n${fence}`;
}

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** The example's drawing, and then its diagnostics. Takes the CLI's `--width` and `--ascii`. */
async function output(args: string[], { example }: Pick<Surroundings, 'example'>): Promise<string> {
  const { values } = parseArgs({ args, options: { width: { type: 'string' }, ascii: { type: 'boolean' } } });
  const render = example.language === 'mmd' ? renderMermaidText : renderMarkdown;
  const options = { width: Number(values.width ?? EXAMPLE_WIDTH), useAscii: values.ascii };
  const { text, diagnostics } = await render(example.source, options);
  const report = diagnostics.map((diagnostic) => diagnosticText(diagnostic)).join('\n');
  return fenced('text', report ? `${text}\n\n${report}` : text);
}

const fixed: Slot = (_, { example: { language, source } }) =>
  fenced(
    language,
    language === 'mmd' ? mend(source, (text) => renderMermaidText(text).diagnostics) : validateDirectives(source).fixed,
  );

const directives: Slot = async () => {
  const parts = directiveReference().split(/(?<=^```markdown\n[^`]+\n```)$/m);
  const shown = parts.map(async (part) => {
    const source = /^```markdown\n([^`]+)\n```$/m.exec(part)?.[1];
    return source ? `${part}\n\n${await output([], { example: { language: 'markdown', source } })}` : part;
  });
  return (await Promise.all(shown)).join('');
};

const codes: Slot = ([name = '']) => {
  const entries = CODE_TABLES.get(name);
  if (!entries) throw new Error(`There is no table of codes named "${name}".`);
  const rows = Object.entries(entries).map(([code, { severity, meaning }]) => [`\`${code}\``, severity, meaning]);
  return table(['Code', 'Severity', 'Meaning'], rows);
};

const limits: Slot = () =>
  table(
    ['Limit', 'At most'],
    Object.entries(LIMITS).map(([name, { most, of }]) => [`\`${name}\``, `${most.toLocaleString('en')} ${of}`]),
  );

/** The example as SVG: `svg FILE THEME`. */
const svg: Slot = ([file = '', theme = ''], { example, addPicture }) => {
  addPicture(file, async () => renderMermaidSVG(example.source, { ...(await loadTheme(theme)).colors, padding: 24 }));
  return `![The same diagram as SVG, in the theme ${theme}](${file})`;
};

/** Documents side by side, as a terminal shows them: `terminal FILE DOCUMENT…`. */
const terminal: Slot = ([file = '', ...documents], { read, addPicture }) => {
  addPicture(file, async () => {
    const sources = documents.map((path) => ({ source: read(path), path }));
    return (await drawTerminalPicture(sources, SCREENSHOT)).svg;
  });
  return `![${documents.join(' and ')}, drawn in a terminal](${file})`;
};

/** A prompt, which is a file's first paragraph, and the rest as Claude Code shows a reply: `conversation FILE`. */
const conversation: Slot = async ([file = ''], { read }) => {
  const [prompt, ...reply] = read(file).split('\n\n');
  const { text } = await renderMarkdown(reply.join('\n\n'), {
    width: EXAMPLE_WIDTH - REPLY_INDENT,
    mermaidFences: true,
  });
  return fenced('text', `❯ ${prompt}\n\n● ${text.replace(/\n(?=.)/g, `\n${' '.repeat(REPLY_INDENT)}`)}`);
};

const hosts: Slot = () =>
  table(
    ['Host', 'Name', "A tool's picture", 'Diagrams and directives in a reply'],
    HOSTS.map(({ title, name, sees }) => [title, `\`${name}\``, sees.picture, sees.reply]),
  );

function clientRow({ client, indent, sidebar, resultLimit: { characters, bytes }, eager }: TerminalHost): string[] {
  return [
    `\`${client}\``,
    `${indent}${sidebar ? `, and ${sidebar.columns} more above ${sidebar.above}` : ''}`,
    `${characters.toLocaleString('en')} characters${bytes ? ` and ${bytes.toLocaleString('en')} bytes` : ''}`,
    eager ? 'Yes' : 'As the host chooses',
  ];
}

const clients: Slot = () =>
  table(
    ['Client', 'Columns that it takes', 'A result is cut at', 'Tools load at the start'],
    HOSTS.flatMap(({ terminal }) => (terminal ? [clientRow(terminal)] : [])),
  );

export const SLOTS: ReadonlyMap<string, Slot> = new Map(
  Object.entries({ output, fixed, directives, codes, limits, svg, terminal, conversation, hosts, clients }),
);
