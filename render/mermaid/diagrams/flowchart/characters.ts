/** Beyond ASCII, Mermaid takes only letters in an id or in a subgraph's bare title: no emoji, marks or punctuation. */
export function holdsSymbol(text: string): boolean {
  return /[^ -~]/.test(text) && /[^ -~\s\p{L}]/u.test(text);
}
