import type { Branch, GitGraph } from './model.ts';

/** The events, counted from 0, between which a branch's line runs. The main branch starts at -1. */
export interface Lifespan {
  readonly first: number;
  last: number;
}

export function lifespansOf({ main, events }: GitGraph): Map<Branch, Lifespan> {
  const lifespans = new Map<Branch, Lifespan>([[main, { first: -1, last: -1 }]]);
  for (const [at, event] of events.entries()) {
    if (event.kind === 'fork') lifespans.set(event.branch, { first: at, last: at });
    for (const branch of [event.branch, event.kind === 'fork' ? event.from : event.merged?.branch]) {
      const lifespan = branch && lifespans.get(branch);
      if (lifespan) lifespan.last = at;
    }
  }
  return lifespans;
}

/** Gives each branch the leftmost track that is free when it starts, as `git log --graph` does. */
export function sharedTracks(lifespans: ReadonlyMap<Branch, Lifespan>): Map<Branch, number> {
  const busyUntil: number[] = [];
  const tracks = new Map<Branch, number>();
  for (const [branch, { first, last }] of lifespans) {
    const free = busyUntil.findIndex((until) => until < first);
    const track = free < 0 ? busyUntil.length : free;
    busyUntil[track] = last;
    tracks.set(branch, track);
  }
  return tracks;
}
