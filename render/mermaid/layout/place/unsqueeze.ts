// Levels are squeezed together, until the widest fits. This gives back what can be had without bending a line: first to
// each level as a whole, and then to single boxes.
import type { FlowMeasures } from '../flow-measures.ts';
import type { Member } from '../nest/hierarchy.ts';
import type { Item, Levels } from './levels.ts';
import { distancesIn, type Separation } from './separate.ts';
import type { Sizes } from './sizes.ts';

/** `widen` makes room for a level's present sizes, and says whether it could. */
function relaxLevel(index: number, sizes: Sizes, widen: () => boolean): void {
  const { step = 0, load } = sizes.levels[index] ?? {};
  for (let [milder, refused] = [0, load]; milder < step; milder++) {
    const wanted = sizes.resize(index, milder).load;
    if (wanted !== refused && widen()) return;
    refused = wanted;
  }
  sizes.resize(index, step);
}

function relaxBox(item: Item, member: Member, sizes: Sizes, measures: FlowMeasures, widen: () => boolean): void {
  const wrap = sizes.wraps[member.id] ?? 0;
  const { along, across } = measures.box(member, wrap);
  let refused = across;
  for (let milder = measures.squeeze(0).wrap; milder < wrap; milder++) {
    const wanted = measures.box(member, milder);
    if (wanted.along >= along) break;
    if (wanted.across === refused) continue;
    sizes.rewrap(item, milder);
    if (widen()) return;
    refused = wanted.across;
  }
  if (refused !== across) sizes.rewrap(item, wrap);
}

/** The boxes of a column have one width, so all its levels are relaxed together or not at all. */
function relaxTogether(indexes: readonly number[], sizes: Sizes, widen: () => boolean): void {
  const steps = indexes.map((index) => sizes.levels[index]?.step ?? 0);
  const resize = (most: number): void => {
    for (const [at, index] of indexes.entries()) sizes.resize(index, Math.min(most, steps[at] ?? 0));
    sizes.widenColumns(true);
  };
  const tightest = steps.reduce((a, b) => Math.max(a, b), 0);
  for (let milder = 0; milder < tightest; milder++) {
    resize(milder);
    if (widen()) return;
  }
  if (tightest > 0) resize(tightest);
}

export function unsqueeze(graph: Levels, sizes: Sizes, { system }: Separation, measures: FlowMeasures): void {
  if (sizes.levels.every(({ step }) => step === 0)) return;
  const inColumns = new Set(graph.layering.columns.flat());
  const widen = (index: number) => (): boolean => system.widen(distancesIn(index, graph, sizes, measures));
  const boxesOf = (index: number): [Item, Member][] =>
    (graph.levels[index]?.items ?? []).flatMap((item) =>
      item.kind === 'box' && item.vertex?.member ? [[item, item.vertex.member]] : [],
    );
  const withColumns = [...graph.levels.keys()].filter((index) =>
    boxesOf(index).some(([, member]) => inColumns.has(member)),
  );
  if (sizes.hasEvenColumns)
    relaxTogether(withColumns, sizes, () =>
      system.widen(withColumns.flatMap((index) => distancesIn(index, graph, sizes, measures))),
    );
  // A name on two lines looks no worse than one with a blank row under it.
  const isWorthIt = (member: Member): boolean =>
    (member.node?.label.length ?? 0) > 1 ||
    measures.box(member, sizes.wraps[member.id] ?? 0).along > measures.box(member, 0).along + measures.spacing.stroke;
  const squeezed = (): number[] => [...graph.levels.keys()].filter((index) => sizes.levels[index]?.step);
  for (const index of squeezed())
    if (!boxesOf(index).some(([, member]) => inColumns.has(member))) relaxLevel(index, sizes, widen(index));
  for (const index of squeezed()) {
    const height = ([, member]: [Item, Member]): number => measures.box(member, sizes.wraps[member.id] ?? 0).along;
    for (const [item, member] of boxesOf(index).sort((a, b) => height(b) - height(a)))
      if (!inColumns.has(member) && isWorthIt(member)) relaxBox(item, member, sizes, measures, widen(index));
  }
}
