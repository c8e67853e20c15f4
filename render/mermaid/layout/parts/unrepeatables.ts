import type { Graph } from '../../graph/model.ts';
import { labelText } from '../../source/label.ts';

/**
 * A reader knows a member by its label and the titles of its frames. So marks, which have no label, and namesakes may
 * not be repeated; and as a frame is repeated without a note, frames of one name must stay together. Gives these ids,
 * each with a name that only one part may show.
 */
export function unrepeatablesOf({ groups, nodes }: Graph): Map<string, string> {
  const addresses = new Map<string | undefined, string>();
  const counts = new Map<string | undefined, number>();
  for (const { id, label, parent } of [...groups, ...nodes]) {
    const address = `${addresses.get(parent) ?? ''}\n${labelText(label)}`;
    addresses.set(id, address);
    counts.set(address, (counts.get(address) ?? 0) + 1);
  }
  const hasNamesake = ({ id }: { id: string }): boolean => counts.get(addresses.get(id)) !== 1;
  return new Map([
    ...groups.filter(hasNamesake).map(({ id }) => [id, addresses.get(id) ?? id] as const),
    ...nodes.filter((node) => node.label.length === 0 || hasNamesake(node)).map(({ id }) => [id, id] as const),
  ]);
}
