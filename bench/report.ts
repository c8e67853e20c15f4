// Results are printed as the rows of the tables in docs/performance.md.

const figure = (value: number): string => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0);

export const grouped = (count: number): string => count.toLocaleString('en');

export function report(...cells: (string | number)[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

export function reportSpeedup(work: string, ours: number, peerName: string, peer: number): void {
  report(work, `${figure(ours)} ms`, `${peerName}, ${figure(peer)} ms`, figure(peer / ours));
}

export function reportRatio(work: string, ours: number, baseName: string, base: number): void {
  report(work, `${figure(ours)} ms`, `${baseName}, ${figure(base)} ms`, figure(ours / base));
}
