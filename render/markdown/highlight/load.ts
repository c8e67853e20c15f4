import type { NamedTheme } from '../../theme/named.ts';
import type { Highlighter } from './highlighter.ts';

/** Loads Shiki, unless all of a document's code is plain. */
export async function loadHighlighter(
  languages: ReadonlySet<string>,
  loadSyntax: NamedTheme['loadSyntax'],
): Promise<Highlighter | undefined> {
  const named = [...languages].filter((name) => !/^(?:te?xt|plain(?:text)?|)$/.test(name));
  return named.length > 0 ? (await import('./shiki.ts')).highlighterFor(named, loadSyntax) : undefined;
}
