import type { Hierarchy, Member, NestedEdge } from './hierarchy.ts';

/**
 * Tells a graph that is nothing but frames with edges between them, which can stand side by side as columns. Where one
 * frame is joined to two others, `against` is the one that goes before it, so that it stands between them.
 */
export function peerFrames({ root, edges }: Hierarchy): { against: Member | undefined } | undefined {
  const frames = root.children ?? [];
  const between = edges.filter(({ cluster }) => cluster === root);
  if (frames.filter(({ framed }) => framed).length < 2 || 2 * between.length <= edges.length) return undefined;
  const sources = new Set(between.map(({ source }) => source.child));
  const targets = new Set(between.map(({ target }) => target.child));
  const [middle, others] = sources.size === 1 ? [sources, targets] : [targets, sources];
  const isStar =
    frames.length === 3 && middle.size === 1 && others.size === 2 && ![...middle].some((one) => others.has(one));
  return { against: isStar ? [...others].at(middle === sources ? 0 : -1) : undefined };
}

/** Tells a graph whose frames hold flows of their own, which can run as lanes: none begins where another ends. */
export function areFlowsInFrames({ edges }: Hierarchy): boolean {
  const joinsClusters = ({ source, target }: NestedEdge): boolean =>
    Boolean(source.child?.children && target.child?.children);
  const between = edges.filter(joinsClusters);
  const within = edges.filter((edge) => !joinsClusters(edge));
  const isMidway = ({ source, target }: NestedEdge): boolean =>
    within.some((other) => other.source.member === source.member || other.target.member === target.member);
  const joinsBoxes = ({ source, target }: NestedEdge): boolean =>
    [source, target].every(({ member }) => member.node && member.loops.length === 0);
  return (
    between.length > 0 && between.length < within.length && between.every((edge) => joinsBoxes(edge) && isMidway(edge))
  );
}

/** Tells a graph of two such frames, where each edge between them joins a flow that is under way. */
export function areTwoFlows(hierarchy: Hierarchy): boolean {
  const { root, edges } = hierarchy;
  const isFed = ({ target }: NestedEdge): boolean =>
    edges.some((other) => other.cluster !== root && other.target.member === target.member);
  const joinsFrames = ({ source, target }: NestedEdge): boolean =>
    Boolean(source.child?.framed && target.child?.framed);
  return (
    root.children?.filter(({ children }) => children).length === 2 &&
    root.children.every(({ children, framed }) => framed || !children) &&
    edges.every((edge) => edge.cluster !== root || !joinsFrames(edge) || isFed(edge)) &&
    areFlowsInFrames(hierarchy)
  );
}
