// A fragment as a file that stands alone.
import type { Fragment } from './fragment.ts';
import { html, trusted } from './markup.ts';
import script from './script.json' with { type: 'json' };
import { stylesheet } from './styles/index.ts';
import { pageRules } from './styles/page.ts';

/** Enlarges diagrams and copies their source. It listens on the document, so fragments may come and go after it has run. */
export const SCRIPT: string = script.code;

/** Scripts that tell their language, which also picks the right forms of Han characters. Japanese has Han too, so is first. */
const LANGUAGES = [
  ['ja', /[\u3040-\u30ff]/g],
  ['ko', /[\uac00-\ud7af]/g],
  ['zh', /[\u4e00-\u9fff]/g],
] as const;

/** Markdown does not say what language it is in. Where its letters do not either, it is taken for English. */
function languageOf(source: string): string {
  const start = source.slice(0, 5000);
  return LANGUAGES.find(([, letters]) => (start.match(letters)?.length ?? 0) > start.length / 20)?.[0] ?? 'en';
}

/** Nothing may be fetched or sent, and no script may run but ours. Styles are inline, as a diagram's are. */
function policyOf(scripted: boolean): string {
  const scripts = scripted ? `'sha256-${script.sha256}'` : "'none'";
  return `default-src 'none'; script-src ${scripts}; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'`;
}

export function pageOf(fragment: Fragment, source: string, givenTitle?: string): string {
  const { body, colors, hasDiagrams, hasTopHeading } = fragment;
  const title = givenTitle?.trim() || fragment.title || 'Document';
  return html`<!doctype html>
    <html lang="${languageOf(source)}">
    <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policyOf(hasDiagrams)}">
    <meta http-equiv="x-dns-prefetch-control" content="off">
    <meta name="referrer" content="no-referrer">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title}</title>
    <style>${trusted(stylesheet(colors) + pageRules(colors))}</style>
    </head>
    <body>
    <main>
    ${!hasTopHeading && html`<h1 class="ip-unseen">${title}</h1>\n`}${body}
    </main>
    ${hasDiagrams && html`<script>${trusted(SCRIPT)}</script>\n`}</body>
    </html>
  `.markup;
}
