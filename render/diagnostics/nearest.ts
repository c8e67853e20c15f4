/** Edits that turn `a` into `b`, where swapping two neighbours counts as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (older[j - 2] ?? i) + 1 : replaced;
      row.push(Math.min(replaced, swapped, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1));
    }
    older = previous;
    previous = row;
  }
  return previous[b.length] ?? 0;
}

function rankByDistance(word: string, names: Iterable<string>): { name: string; distance: number }[] {
  const wanted = word.slice(0, 64).toLowerCase();
  return Array.from(names, (name) => ({ name, distance: editDistance(wanted, name.toLowerCase()) })).sort(
    (a, b) => a.distance - b.distance,
  );
}

/** The name that `word` is a plausible typo of, if there is one. */
export function typoOf(word: string, names: Iterable<string>): string | undefined {
  const most = word.length > 5 ? 2 : 1;
  const [best] = rankByDistance(
    word,
    [...names].filter((name) => Math.abs(name.length - word.length) <= most),
  );
  return best && best.distance <= most ? best.name : undefined;
}

/** The `count` names most like `word`; those that contain it come first. */
export function nearestNames(word: string, names: Iterable<string>, count: number): string[] {
  const ranked = rankByDistance(word, names).map(({ name }) => name);
  const containing = ranked.filter((name) => name.includes(word.toLowerCase()));
  return [...new Set([...containing, ...ranked])].slice(0, count);
}
