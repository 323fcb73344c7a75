// Decides where in the support file each expression goes. One that needs no value from the user's modules becomes a
// constant. The others go into units: functions that run once, at first use, when those values have been provided.
import type { GraphNode } from './nodes.js';

export interface Placement {
  /** Every node, ordered so that each comes after the children that it needs in order to be made. */
  readonly order: readonly GraphNode[];
  /** The unit that makes each node. A unit is identified by the node that it returns, and a constant has no unit. */
  readonly unitOf: ReadonlyMap<GraphNode, GraphNode>;
  /** Nodes that need a variable. */
  readonly named: ReadonlySet<GraphNode>;
}

/** The children that must exist for a node to be made. */
export function needs(node: GraphNode): readonly GraphNode[] {
  return node.kind === 'later' ? [] : node.children;
}

export function isAtom({ kind }: GraphNode): boolean {
  return kind === 'literal' || kind === 'support';
}

/** Whether a node only reads a provided value. That is cheap, so each unit repeats the read and does not share it. */
export function readsProvidedValue(node: GraphNode): boolean {
  return node.kind === 'call' && !!node.readsModule;
}

export function placeNodes(roots: readonly GraphNode[]): Placement {
  const results = new Set(roots);
  const order = new Set<GraphNode>();
  const users = new Map<GraphNode, GraphNode[]>();
  const waits = new Set<GraphNode>();
  const visit = (node: GraphNode): void => {
    if (order.has(node)) return;
    for (const child of needs(node)) {
      visit(child);
      if (!users.has(child)) users.set(child, []);
      users.get(child)!.push(node);
    }
    if (node.kind === 'later') results.add(node.children[0]!);
    if (readsProvidedValue(node) || needs(node).some((child) => waits.has(child))) waits.add(node);
    order.add(node);
  };
  // `visit` adds to the set during the loop.
  for (const result of results) visit(result);

  const unitOf = new Map<GraphNode, GraphNode>();
  const named = new Set<GraphNode>();
  for (const node of [...order].reverse()) {
    const its = users.get(node) ?? [];
    const units = new Set(its.map((user) => unitOf.get(user)!));
    if (waits.has(node)) unitOf.set(node, results.has(node) || units.size > 1 ? node : [...units][0]!);
    const isShared = its.length > 1 || its.some(({ kind }) => kind === 'code');
    if (results.has(node) || (!isAtom(node) && (isShared || node.name !== undefined))) named.add(node);
  }
  for (const node of order)
    if (readsProvidedValue(node) && !results.has(node)) unitOf.set(node, users.get(node)![0]!);
  return { order: [...order], unitOf, named };
}
