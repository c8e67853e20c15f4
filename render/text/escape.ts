const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MARKUP = /[&<>"]/;

/** Makes text safe as content, or as a double-quoted attribute, of HTML or XML. */
export function escapeMarkup(text: string): string {
  return !MARKUP.test(text) ? text : text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}
