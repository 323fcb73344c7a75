// The expressions that the support file is made of.

/** A top-level export of one of tt's built ES modules. */
export interface SupportRef {
  readonly file: string;
  readonly name: string;
}

interface Base {
  /** A node with a name gets a variable even if it is used only once. */
  name?: string;
  /** A name for the variable, in case the node turns out to need one. */
  readonly hint?: string;
  readonly children: GraphNode[];
}

export type GraphNode = Base &
  (
    | { readonly kind: 'literal'; readonly text: string }
    | { readonly kind: 'support'; readonly ref: SupportRef }
    /**
     * A call of the first child with the others. With `readsModule` it reads a provided value, so it cannot run while
     * the support file loads.
     */
    | { readonly kind: 'call'; readonly readsModule?: boolean }
    /** An array, an object, a set or a map: each child after its label, between `open` and `close`. */
    | {
        readonly kind: 'data';
        readonly open: string;
        readonly labels?: readonly string[];
        readonly close: string;
      }
    /** A generated function: a child's name goes between each two of the texts. */
    | { readonly kind: 'code'; readonly texts: readonly string[] }
    /** A function that returns the node's one child, which is made at the first call. */
    | { readonly kind: 'later' }
  );

export function literalNode(text: string): GraphNode {
  return { kind: 'literal', text, children: [] };
}
