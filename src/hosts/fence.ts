export function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

/** The lines of a code fence that holds a picture. Hosts print a `text` fence as it is, and highlight nothing in it. */
export function fencedPicture(picture: string): string[] {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(picture) + 1));
  return [`${fence}text`, ...picture.split('\n'), fence];
}
