// Rewriting is done on text, so that what is not touched stays exactly as it was written.
import ts from 'typescript';

/** New text, new text that is not known yet, or a stretch of the source. */
export type Piece = string | (() => string) | { readonly start: number; readonly end: number };

/** Gives the replacement for a node, or `undefined` to keep the node and rewrite its children. */
export type Replacer = (node: ts.Node) => readonly Piece[] | undefined;

export function rewrite(node: ts.Node, replace: Replacer): readonly Piece[] {
  return replace(node) ?? rewriteInside(node, replace);
}

/** The node's own text, with its children rewritten. */
export function rewriteInside(node: ts.Node, replace: Replacer): readonly Piece[] {
  const pieces: Piece[] = [];
  let start = ts.isSourceFile(node) ? 0 : node.getStart();
  ts.forEachChild(node, (child) => {
    if (child.kind === ts.SyntaxKind.EndOfFileToken || child.getStart() >= child.end) return;
    pieces.push({ start, end: child.getStart() });
    for (const piece of rewrite(child, replace)) pieces.push(piece);
    start = child.end;
  });
  pieces.push({ start, end: node.end });
  return pieces;
}

/** Replaces an identifier. In `{ name }` the identifier is also the key, which is kept. */
export function renamed(node: ts.Node, replacement: readonly Piece[]): readonly Piece[] {
  return ts.isShorthandPropertyAssignment(node.parent)
    ? [`${node.getText()}: `, ...replacement]
    : replacement;
}

export interface Rewritten {
  readonly text: string;
  /** The position in the source behind a position in `text`. New text maps to where it was put. */
  sourcePosition(position: number): number;
}

export function assemble(file: ts.SourceFile, pieces: readonly Piece[]): Rewritten {
  const stretches: { at: number; start: number; end: number }[] = [{ at: 0, start: 0, end: 0 }];
  let text = '';
  for (const piece of pieces) {
    if (typeof piece === 'object') {
      stretches.push({ at: text.length, ...piece });
      text += file.text.slice(piece.start, piece.end);
    } else text += typeof piece === 'string' ? piece : piece();
  }
  return {
    text,
    sourcePosition(position) {
      let [low, high] = [0, stretches.length];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (stretches[middle]!.at <= position) low = middle;
        else high = middle;
      }
      const { at, start, end } = stretches[low]!;
      return Math.min(start + position - at, end);
    },
  };
}
