import type { Graph } from './model.ts';

/** For each id: itself, and then the groups around it, from the inside out. A group that the graph lacks comes last. */
export function lineagesOf({ groups, nodes }: Graph): Map<string, readonly string[]> {
  const lineages = new Map<string, readonly string[]>();
  for (const { id, parent } of [...groups, ...nodes]) {
    lineages.set(id, parent === undefined ? [id] : [id, ...(lineages.get(parent) ?? [parent])]);
  }
  return lineages;
}
