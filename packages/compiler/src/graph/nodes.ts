// The expressions that the support file is made of.

/** A top-level export of a built ES module of ours. */
export interface SupportRef {
  readonly file: string;
  readonly name: string;
}

interface Base {
  /** With a name, it gets a variable even if it is used once. */
  name?: string;
  /** What to call it if it needs a variable anyway. */
  readonly hint?: string;
  readonly children: GraphNode[];
}

export type GraphNode = Base &
  (
    | { readonly kind: 'literal'; readonly text: string }
    | { readonly kind: 'support'; readonly ref: SupportRef }
    /** Its first child is called with the others. One that reads a user's value cannot run as the file loads. */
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
    /** A function that gives its one child, which is not made until then. */
    | { readonly kind: 'later' }
  );

export function literalNode(text: string): GraphNode {
  return { kind: 'literal', text, children: [] };
}
