// Finds how narrowly the texts of a graph must be wrapped, once its rows, order and ports are settled.
import type { Drawing } from './drawing.ts';
import type { FlowMeasures } from './flow-measures.ts';
import { type Chain, stretchChains } from './place/chains.ts';
import type { Levels } from './place/levels.ts';
import type { PlaceOptions } from './place/place.ts';
import { Sizes } from './place/sizes.ts';

export type Draw = (sizes: Sizes, options: PlaceOptions) => Drawing | undefined;

/** Levels that each fit the room may not fit together once their lines are straight, so they are squeezed to a share of it. */
const SHARES = { aligned: [1, 0.8], breakingNames: [1, 0.8, 0.6], tightest: 0.3 } as const;
const UNLIMITED = Number.POSITIVE_INFINITY;

/** With every line as straight as it would be without a limit. */
function aligned(
  levels: Levels,
  chains: readonly Chain[],
  measures: FlowMeasures,
  room: number,
  draw: Draw,
): Drawing | undefined {
  const sizes = new Sizes(levels, measures);
  const options = { room, cramped: false, titleRoom: room };
  // Chains that stand side by side are tied at a distance, and so can only be stretched beforehand.
  const abreast = chains.filter((chain) => chain.some(({ id }) => levels.boxes[id]?.hasPeers));
  for (const share of SHARES.aligned) {
    if (!sizes.squeeze(share * room, 0, measures.spacing.lastBeforeFolding)) continue;
    sizes.widenColumns(true);
    stretchChains(abreast, sizes, measures);
    const even = abreast.length > 0 ? draw(sizes, options) : undefined;
    for (const box of even ? [] : abreast.flat()) sizes.stretch(box, 0);
    const drawing = even ?? draw(sizes, options);
    if (drawing) return drawing;
  }
  return undefined;
}

/** From the tightest sizes, which placement then relaxes. Past `limit`, a level breaks its identifiers and words. */
function cramped(levels: Levels, measures: FlowMeasures, room: number, limit: number, draw: Draw): Drawing | undefined {
  const sizes = new Sizes(levels, measures);
  const { lastBeforeFolding: last } = measures.spacing;
  sizes.squeeze(0, last, last, limit);
  for (const isEven of levels.layering.columns.length > 0 ? [true, false] : [true]) {
    sizes.widenColumns(isEven);
    const drawing = draw(sizes, { room, cramped: true, titleRoom: Math.min(room, limit) });
    if (drawing) return drawing;
  }
  return undefined;
}

/** For a graph that flows down or up. Names are broken only if `breaksNames`. */
export function squeezeAcross(
  levels: Levels,
  chains: readonly Chain[],
  measures: FlowMeasures,
  room: number,
  breaksNames: boolean,
  draw: Draw,
): Drawing | undefined {
  if (breaksNames) {
    // What does not fit with all its names broken is not worth trying with fewer.
    const tightest = cramped(levels, measures, room, SHARES.tightest * room, draw);
    let drawing: Drawing | undefined;
    for (const share of tightest ? SHARES.breakingNames : [])
      drawing ??= cramped(levels, measures, room, share * room, draw);
    return drawing ?? tightest;
  }
  const easy = aligned(levels, chains, measures, room, draw);
  if (easy) easy.isEasy = room === UNLIMITED || easy.isUnharmed;
  if (easy || room === UNLIMITED) return easy;
  return cramped(levels, measures, room, UNLIMITED, draw);
}

/** The least that a sideways picture can be long, to spare placing one that could never fit. */
function leastLength({ levels }: Levels, measures: FlowMeasures, wrap: number): number {
  const { stroke } = measures.spacing;
  let length = -stroke;
  for (const { items } of levels) {
    let depth = 0;
    for (const { kind, vertex, label } of items) {
      if (kind === 'box' && vertex?.member) depth = Math.max(depth, measures.box(vertex.member, wrap).along);
      else if (label) depth = Math.max(depth, measures.label(label.model, wrap).along);
    }
    length += depth && depth + stroke;
  }
  return length;
}

/** For a graph that flows sideways, in which all levels are squeezed alike. */
export function squeezeAlong(
  levels: Levels,
  chains: readonly Chain[],
  measures: FlowMeasures,
  width: number,
  draw: Draw,
): Drawing | undefined {
  const at = (step: number): Drawing | undefined => {
    if (leastLength(levels, measures, measures.squeeze(step).wrap) > width) return undefined;
    const sizes = new Sizes(levels, measures);
    sizes.squeeze(UNLIMITED, step, step);
    stretchChains(chains, sizes, measures);
    const drawing = draw(sizes, { room: UNLIMITED, cramped: false, titleRoom: UNLIMITED });
    return drawing && drawing.scene.width <= width ? drawing : undefined;
  };
  // Most fit as written or not at all, so the two ends of the scale are tried first.
  const { lastBeforeFolding: last } = measures.spacing;
  let drawing = at(0);
  const tightest = drawing || last === 0 ? undefined : at(last);
  for (let step = 1; tightest && step < last; step++) drawing ??= at(step);
  return drawing ?? tightest;
}
