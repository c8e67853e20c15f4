import type { LanguageRegistration } from 'shiki/core';
import { bundledLanguagesInfo } from 'shiki/langs';
import { dropUnusedGroups } from './unused-groups.ts';

type LoadGrammar = () => Promise<{ default: LanguageRegistration[] }>;

/**
 * Translating these grammars' patterns to JavaScript's takes longer than all the rest of a first block. Only they come
 * precompiled, since in that form a rule's end cannot refer back to its start. Many grammars need that for strings;
 * these lose only the colour of a quoted `@default` in a doc comment.
 */
const PRECOMPILED: Readonly<Record<string, LoadGrammar>> = {
  javascript: () => import('@shikijs/langs-precompiled/javascript'),
  jsx: () => import('@shikijs/langs-precompiled/jsx'),
  typescript: () => import('@shikijs/langs-precompiled/typescript'),
  tsx: () => import('@shikijs/langs-precompiled/tsx'),
};

async function loadPrecompiled(load: LoadGrammar): ReturnType<LoadGrammar> {
  const grammars = await load();
  for (const grammar of grammars.default) dropUnusedGroups(grammar);
  return grammars;
}

/** What loads the grammar of a language, by its name or an alias. */
export function grammarOf(language: string): LoadGrammar | undefined {
  const info = bundledLanguagesInfo.find(({ id, aliases }) => id === language || aliases?.includes(language));
  const precompiled = info && PRECOMPILED[info.id];
  return precompiled ? () => loadPrecompiled(precompiled) : info?.import;
}
