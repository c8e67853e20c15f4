// Sorts a row by a key, keeping each cluster in one piece and each attached box next to its host (after Forster,
// "Applying Crossing Reduction Strategies to Layered Compound Graphs").
import type { Hand } from '../rank/edge.ts';
import { type Attachment, renumber, type Vertex } from './layered-graph.ts';

/** Gives not-a-number for a vertex that should stay where it is. */
type KeyOf = (vertex: Vertex) => number;

/** A vertex, or a cluster from wall to wall. */
interface Block {
  readonly key: number;
  readonly vertices: readonly Vertex[];
}

const hasKey = ({ key }: Block): boolean => !Number.isNaN(key);

/** A cluster takes the key of its walls if they have one, and else the mean of its contents. */
function sorted(vertices: readonly Vertex[], keyOf: KeyOf): Block {
  const [only] = vertices;
  if (only && vertices.length === 1) return { key: keyOf(only), vertices };
  const blocks: Block[] = [];
  for (let at = 0; at < vertices.length; at++) {
    const first = vertices[at];
    if (!first) continue;
    if (first.kind !== 'left') {
      blocks.push({ key: keyOf(first), vertices: [first] });
      continue;
    }
    const start = at + 1;
    while (at < vertices.length && (vertices[at]?.kind !== 'right' || vertices[at]?.cluster !== first.cluster)) at++;
    const last = vertices[at] ?? first;
    const inner = sorted(vertices.slice(start, at), keyOf);
    const key = (keyOf(first) + keyOf(last)) / 2;
    blocks.push({ key: Number.isNaN(key) ? inner.key : key, vertices: [first, ...inner.vertices, last] });
  }
  const moving = blocks.filter(hasKey).sort((a, b) => a.key - b.key);
  const result: Vertex[] = [];
  let [next, total] = [0, 0];
  for (const block of blocks) {
    for (const vertex of (hasKey(block) ? (moving[next++] ?? block) : block).vertices) result.push(vertex);
    if (hasKey(block)) total += block.key;
  }
  return { key: total / moving.length, vertices: result };
}

function attach(row: Vertex[], { vertex, host, hand }: Attachment): void {
  let at = row.indexOf(host);
  // A box outside its host's frame stands next to that frame.
  const isOutermostWall = ({ kind, cluster }: Vertex): boolean =>
    kind === (hand > 0 ? 'right' : 'left') && cluster.parent === vertex.cluster;
  while (host.cluster !== vertex.cluster && !isOutermostWall(row[at] ?? host) && row[at + hand]) at += hand;
  row.splice(hand > 0 ? at + 1 : at, 0, vertex);
}

/** `attachments` are those of this row. One that the author did not fix changes sides where its key says so. */
export function sortRow(row: Vertex[], keyOf: KeyOf, attachments: readonly Attachment[]): void {
  if (row.length < 2) return;
  for (const { vertex, host, hand, isFixed } of attachments) {
    if (isFixed || Math.sign(keyOf(vertex) - keyOf(host)) !== -hand) continue;
    for (const other of attachments) if (other.host === host) other.hand = -other.hand as Hand;
  }
  const free = attachments.length > 0 ? row.filter((one) => attachments.every(({ vertex }) => vertex !== one)) : row;
  const { vertices } = sorted(free, keyOf);
  row.length = 0;
  for (const vertex of vertices) row.push(vertex);
  for (const attachment of attachments) attach(row, attachment);
  renumber(row);
}
