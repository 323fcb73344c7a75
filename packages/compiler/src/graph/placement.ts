// Decides where each expression is made. One that needs nothing of the user's is a constant of the support file.
// The rest are made on demand, in units: functions that run once, when the user's values are there.
import type { GraphNode } from './nodes.js';

export interface Placement {
  /** Every node, each after those that it needs at once. */
  readonly order: readonly GraphNode[];
  /** The unit that makes a node, known by its result. A constant has none. */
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

/** It costs nothing to make again, so each unit has its own. */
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
  // The set grows while it is walked.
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
