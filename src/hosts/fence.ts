/** The lines of a code fence that holds a picture. Hosts print a `text` fence as it is, and highlight nothing in it. */
export function fencedPicture(picture: string): string[] {
  const longestRun = (picture.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return [`${fence}text`, ...picture.split('\n'), fence];
}
