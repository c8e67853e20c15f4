/** Most extensions are also the name of a grammar. These are not. */
const GRAMMARS: Readonly<Record<string, string>> = {
  cc: 'cpp',
  cxx: 'cpp',
  ex: 'elixir',
  exs: 'elixir',
  gradle: 'groovy',
  h: 'c',
  hpp: 'cpp',
  htm: 'html',
  m: 'objective-c',
  mk: 'make',
  ml: 'ocaml',
  pl: 'perl',
  pyi: 'python',
  svg: 'xml',
};

/** The grammar for the last file that a text names, as in `src/tide.ts:12 (after)`, or else the text's only word. */
export function languageOfFile(text: string): string {
  const names = text.toLowerCase().split(/[\s"'`:(),=]+/);
  const extensions = names.map((name) => /(?:\.([a-z]\w*)|(?:^|\/)(dockerfile|makefile))$/.exec(name));
  const [, extension, whole] = extensions.findLast(Boolean) ?? [];
  const name = extension ?? whole ?? /^[\w+#-]+$/.exec(text.toLowerCase())?.[0] ?? '';
  return Object.hasOwn(GRAMMARS, name) ? (GRAMMARS[name] ?? '') : name;
}
