// What the CLI can do with a source. Each action loads only the modules that it needs.
import { diagnosticTally } from '../../render/diagnostics/format.ts';
import { DEFAULT_WIDTH, type Guard } from '../../render/diagnostics/limits.ts';
import { sanitize } from '../../render/text/sanitize.ts';
import { textWidthIn } from '../../render/text/screen.ts';
import { FileError } from '../files/file-error.ts';
import { readDecoded, readDescriptor } from '../files/read.ts';
import type { TextRequest } from '../jobs/request.ts';
import { checkDeadline, DEFAULT_DEADLINE, deadline } from '../runtime/deadline.ts';
import { type Flags, UsageError } from './flags.ts';
import { EXIT, type Exit, type Invocation, report } from './report.ts';
import {
  colorModeOf,
  givenMaxWidth,
  givenWidth,
  isTerminal,
  print,
  STDERR,
  STDIN,
  STDOUT,
  terminalWidth,
  write,
} from './terminal.ts';

type Action = (invocation: Invocation) => Promise<Exit>;

async function sourceOf(invocation: Invocation): Promise<string> {
  const { path } = invocation;
  if (path === undefined && isTerminal(STDIN)) throw new UsageError('Give a file, or pipe text in.');
  const { text, guess } = await (path === undefined ? readDescriptor(STDIN, 'standard input') : readDecoded(path));
  invocation.guess = guess;
  return text;
}

function secondsOf(flags: Flags): number {
  return checkDeadline(Number(flags.deadline ?? DEFAULT_DEADLINE));
}

function deadlineOf({ flags }: Invocation): Guard {
  return deadline(secondsOf(flags));
}

function styleOf(flags: Flags): Pick<TextRequest, 'theme' | 'useAscii' | 'cjk' | 'mermaidFences'> {
  const cjk = flags.cjk || !['', '0', 'false'].includes(process.env.TERMRENDER_CJK ?? '');
  return { theme: flags.theme, useAscii: flags.ascii, cjk, mermaidFences: flags['mermaid-fences'] };
}

async function requestOf(invocation: Invocation): Promise<TextRequest> {
  const { flags, path } = invocation;
  const given = givenWidth(flags);
  const width = given ?? terminalWidth();
  const useAscii = flags.ascii || process.env.TERM === 'dumb';
  return {
    ...styleOf(flags),
    source: await sourceOf(invocation),
    path,
    width,
    textWidth: given ?? textWidthIn(width),
    useAscii,
  };
}

const draw: Action = async (invocation) => {
  const { renderText } = await import('../jobs/text.ts');
  const request = await requestOf(invocation);
  const { text, diagnostics } = await renderText(
    { ...request, colorMode: colorModeOf(invocation.flags) },
    deadlineOf(invocation),
  );
  print(text);
  return report(diagnostics, invocation);
};

/** A file or a pipe gets the source exactly, in its own encoding. A terminal gets it without escape codes. */
function writeMended(text: string, { guess, path = 'standard input' }: Invocation): void {
  const output = isTerminal(STDOUT) ? sanitize(text) : guess ? guess.encode(text) : text;
  if (output !== undefined) write(output, STDOUT);
  else
    throw new FileError(
      `Cannot mend ${path} without changing other bytes, as it is not UTF-8. Save it as UTF-8 first.`,
    );
}

const validate: Action = async (invocation) => {
  const { check } = await import('../jobs/check.ts');
  const { fix, json } = invocation.flags;
  const { diagnostics, mended } = await check({ ...(await requestOf(invocation)), fix }, deadlineOf(invocation));
  if (mended) {
    writeMended(mended.text, invocation);
    return report(mended.diagnostics, invocation);
  }
  const exit = report(diagnostics, invocation, STDOUT);
  if (!json) print(diagnosticTally([...(invocation.guess?.warnings ?? []), ...diagnostics]) || 'ok', STDERR);
  return exit;
};

/** A file is the same wherever it is made, so it takes no width and no glyphs from this terminal. */
const save: Action = async (invocation) => {
  const { flags, path } = invocation;
  const { output = '', title } = flags;
  const { fileFormat, writeWhole } = await import('../files/write.ts');
  const { renderFile } = await import('../jobs/file.ts');
  const format = fileFormat(output);
  const maxWidth = givenMaxWidth(flags);
  if (maxWidth && format === 'html') throw new UsageError('--max-width is for .svg and .png. A page fits its window.');
  const request = { ...styleOf(flags), source: await sourceOf(invocation), path, title, format, maxWidth };
  const { content, diagnostics } = await renderFile(
    { ...request, width: givenWidth(flags) ?? DEFAULT_WIDTH },
    deadlineOf(invocation),
  );
  writeWhole(output, content);
  const exit = report(diagnostics, invocation);
  if (flags.open) await (await import('../files/browser.ts')).openInBrowser(output);
  return exit;
};

const showPage: Action = async (invocation) => {
  const { flags, path } = invocation;
  const { openInBrowser, writeTemporaryPage } = await import('../files/browser.ts');
  const { renderPage } = await import('../jobs/page.ts');
  const { html, diagnostics } = await renderPage(
    {
      ...styleOf(flags),
      source: await sourceOf(invocation),
      path,
      title: flags.title,
    },
    deadlineOf(invocation),
  );
  const page = writeTemporaryPage(html);
  print(page);
  const exit = report(diagnostics, invocation);
  await openInBrowser(page);
  return exit;
};

const showPane: Action = async (invocation) => {
  const { flags, path } = invocation;
  const { pane, title, watch } = flags;
  const { showInPane } = await import('../pane/index.ts');
  const placing = { pane, newPane: flags['new-pane'], width: givenWidth(flags) };
  const source = await sourceOf(invocation);
  const request = { ...styleOf(flags), ...placing, source, path, title, watch, deadline: secondsOf(flags) };
  const { id, visibility, diagnostics } = await showInPane(request);
  print(id);
  // With --json, standard error holds the diagnostics and nothing else.
  if (visibility.hidden && !flags.json) print(`inkpane: Drew in pane ${id}. ${visibility.sentence}`, STDERR);
  return report(diagnostics, invocation);
};

const close: Action = async ({ flags }) => {
  const { closePane } = await import('../pane/index.ts');
  print((await closePane(flags))?.id ?? '');
  return EXIT.fine;
};

const follow: Action = async (invocation) => {
  const { flags, path } = invocation;
  const source = await sourceOf(invocation);
  const { watchInTerminal } = await import('../pane/viewer/index.ts');
  await watchInTerminal({
    ...styleOf(flags),
    source,
    path,
    title: flags.title,
    width: givenWidth(flags),
    deadline: secondsOf(flags),
  });
  // The viewer had the screen, so this is the first moment at which the warning can be read.
  if (invocation.guess) report([], invocation);
  return EXIT.fine;
};

export function actionFor({ flags, path }: Invocation): Action {
  if (flags['max-width'] && !flags.output) throw new UsageError('--max-width is for -o. For text, use --width.');
  if (flags.close) return close;
  if (flags.watch && path === undefined) throw new UsageError('--watch follows a file: name one.');
  if (flags.tmux || flags.pane || flags['new-pane']) return showPane;
  if (flags.watch) return follow;
  if (flags.output) return save;
  if (flags.open) return showPage;
  return flags.check || flags.json || flags.fix ? validate : draw;
}
