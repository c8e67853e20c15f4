// The part of Shiki that makes tokens. Naming it here leaves Shiki's HTML output out of the bundle.
import { createShikiPrimitive, type ShikiPrimitive } from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';

export { codeToTokensBase } from 'shiki/core';

let shared: ShikiPrimitive | undefined;

/** JavaScript's own regular expressions colour a first block about as soon as WASM's, and later ones much sooner. */
export function tokenizer(): ShikiPrimitive {
  shared ??= createShikiPrimitive({ engine: createJavaScriptRegexEngine({ forgiving: true }), warnings: false });
  return shared;
}
