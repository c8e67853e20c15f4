import type { Branch, GitGraph } from './model.ts';

/** The events, counted from 0, between which a branch's line runs. The main branch starts at -1. */
export interface Life {
  readonly first: number;
  last: number;
}

export function livesOf({ main, events }: GitGraph): Map<Branch, Life> {
  const lives = new Map<Branch, Life>([[main, { first: -1, last: -1 }]]);
  for (const [at, event] of events.entries()) {
    if (event.kind === 'fork') lives.set(event.branch, { first: at, last: at });
    for (const branch of [event.branch, event.kind === 'fork' ? event.from : event.merged?.branch]) {
      const life = branch && lives.get(branch);
      if (life) life.last = at;
    }
  }
  return lives;
}

/** Gives each branch the leftmost track that is free when it starts, as `git log --graph` does. */
export function sharedTracks(lives: ReadonlyMap<Branch, Life>): Map<Branch, number> {
  const busyUntil: number[] = [];
  const tracks = new Map<Branch, number>();
  for (const [branch, { first, last }] of lives) {
    const free = busyUntil.findIndex((until) => until < first);
    const track = free < 0 ? busyUntil.length : free;
    busyUntil[track] = last;
    tracks.set(branch, track);
  }
  return tracks;
}
