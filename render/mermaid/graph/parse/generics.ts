/** Type arguments between tildes, nested to any depth. They end before an arrow, or at a tilde that a word follows. */
export const GENERIC = String.raw`~(?:(?!--|\.\.|~ +[^\s,~])[^\n:;{"]){1,500}~`;

/**
 * Turns the tildes of `Map~Key, List~Row~~` into angle brackets, written as entities so that they never pass for a
 * tag. A tilde at the start is a visibility mark.
 */
export function withAngleBrackets(text: string): string {
  let left = text.slice(1).split('~').length - 1;
  let depth = 0;
  return text.replace(/(?<!^)~/g, (tilde, at: number) => {
    const canOpen = --left > 0 && /[^\s~,)[\]]/.test(text.charAt(at + 1));
    if (!canOpen && depth === 0) return tilde;
    depth += canOpen ? 1 : -1;
    return canOpen ? '&lt;' : '&gt;';
  });
}
