import { Leeway } from './leeway.ts';
import { centred, lowest, packed } from './optimum.ts';
import { HARD } from './simplex.ts';

/** The simplex method takes time in the square of its variables, so a system with more than this is solved in stages. */
const STAGE_SIZE = 300;
/** A stage takes in this many layers at the least, however wide, or it could not see what its own must line up with. */
const STAGE_DEPTH = 6;

/** Positions on a line, related by their differences. Variable 0 is the origin. */
export class Constraints {
  readonly #arcs = { tail: [] as number[], head: [] as number[], gap: [] as number[], weight: [] as number[] };
  /** The first variable of each stage. */
  readonly #stages = [1];
  readonly #elastic = new Set<number>();
  #count = 1;
  #pauses = 0;

  variable(): number {
    return this.#count++;
  }

  /** A variable that any later stage may move again to make room, as the side of a frame. */
  elasticVariable(): number {
    this.#elastic.add(this.#count);
    return this.variable();
  }

  /** Says that the variables so far could be settled without regard to those that follow. */
  mayPause(): void {
    if (++this.#pauses < STAGE_DEPTH || this.#count - (this.#stages.at(-1) ?? 0) < STAGE_SIZE) return;
    this.#stages.push(this.#count);
    this.#pauses = 0;
  }

  /** `to` lies at least `gap` past `from`: always or, with a weight, at that cost for each unit short. */
  apart(from: number, to: number, gap: number, weight = HARD): void {
    this.#arcs.tail.push(from);
    this.#arcs.head.push(to);
    this.#arcs.gap.push(gap | 0);
    this.#arcs.weight.push(weight | 0);
  }

  /** `to` lies at most `gap` past `from`. */
  within(from: number, to: number, gap: number, weight?: number): void {
    this.apart(to, from, 0 - gap, weight);
  }

  /** `to` would lie exactly `gap` past `from`. */
  near(from: number, to: number, gap: number, weight: number): void {
    this.apart(from, to, gap, weight);
    this.within(from, to, gap, weight);
  }

  /** The leeway that a solution has within the hard constraints. */
  leeway(positions: readonly number[]): Leeway {
    const { tail, head, gap, weight } = this.#arcs;
    const leeway = new Leeway(positions);
    for (const [arc, from] of tail.entries())
      if (weight[arc] === HARD) leeway.keep(from, head[arc] ?? 0, gap[arc] ?? 0);
    return leeway;
  }

  lowest(): number[] {
    return lowest(this.#count, this.#arcs);
  }

  /** Exact for a small system. A large one starts from a solution that merely holds, and improves it stage by stage. */
  centred(): number[] {
    if (this.#stages.length <= 3) return centred(this.#count, this.#arcs);
    const positions = packed(this.#count, this.#arcs);
    const arcsAt = positions.map((): number[] => []);
    for (const [arc, tail] of this.#arcs.tail.entries()) {
      arcsAt[tail]?.push(arc);
      arcsAt[this.#arcs.head[arc] ?? 0]?.push(arc);
    }
    for (const [at, start] of this.#stages.entries())
      this.#improve(positions, start, this.#stages[at + 1] ?? this.#count, arcsAt);
    return positions;
  }

  /** Solves for one stage with all else held still. Only the hard constraints of later stages count yet. */
  #improve(positions: number[], start: number, end: number, arcsAt: readonly (readonly number[])[]): void {
    const { tail, head, gap, weight } = this.#arcs;
    const stage = new Constraints();
    const free = new Map<number, number>();
    for (let variable = start; variable < end; variable++) {
      free.set(variable, stage.variable());
      for (const arc of arcsAt[variable] ?? []) {
        const other = (tail[arc] === variable ? head[arc] : tail[arc]) ?? 0;
        if (other < start && this.#elastic.has(other) && !free.has(other)) free.set(other, stage.variable());
      }
    }
    const held = (variable: number): number => (free.has(variable) ? 0 : (positions[variable] ?? 0));
    for (const variable of free.keys()) {
      for (const arc of arcsAt[variable] ?? []) {
        const from = tail[arc] ?? 0;
        const to = head[arc] ?? 0;
        const isEarly = Math.max(from, to) >= end && weight[arc] !== HARD;
        if (isEarly || (variable === to && free.has(from))) continue;
        stage.apart(free.get(from) ?? 0, free.get(to) ?? 0, (gap[arc] ?? 0) + held(from) - held(to), weight[arc]);
      }
    }
    const solved = stage.centred();
    for (const [variable, local] of free) positions[variable] = solved[local] ?? 0;
  }
}
