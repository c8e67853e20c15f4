/** Wider than the standard's, so that a mangled scheme does not pass for a relative address. */
const SCHEME = /^[^/?#]*:/;
const FOLLOWABLE = /^(?:https?|mailto):/i;

export function hasScheme(address: string): boolean {
  return SCHEME.test(address);
}

/** The `href` for an address, if it is of the web, of mail, or relative. Any other scheme can run script or a program. */
export function hrefOf(address: string): string | undefined {
  // A browser skips controls as it reads an address, so `java\tscript:` is a scheme too.
  const href = address.replace(/[\p{Cc}\p{Cf}]/gu, '').trim();
  if (hasScheme(href)) return FOLLOWABLE.test(href) ? href : undefined;
  // From a page that was opened as a file, two slashes would lead to a file share.
  if (/^[/\\]{2}/.test(href)) return href.startsWith('//') ? `https:${href}` : undefined;
  return href || undefined;
}
