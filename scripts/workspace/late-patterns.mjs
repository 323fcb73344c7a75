// V8 looks up every Unicode property of a regular expression literal as it reads a file, whether or not the code ever
// runs. That would be a sixth of the time that tt takes to load. So Node's build makes such a pattern where it is
// used. The other builds keep the literals, which Babel can rewrite for an engine that lacks the properties.
import ts from 'typescript';

const PROPERTY = /\\[pP]\{/;

function literalsIn(node) {
  const found = ts.isRegularExpressionLiteral(node) && PROPERTY.test(node.text) ? [node] : [];
  ts.forEachChild(node, (child) => void found.push(...literalsIn(child)));
  return found;
}

/** A module's text, with a call of `RegExp` in place of each literal that names a Unicode property. */
export function withLatePatterns(file, text) {
  if (!PROPERTY.test(text)) return text;
  const literals = literalsIn(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return literals.reduceRight((changed, literal, index) => {
    if (!ts.findAncestor(literal, ts.isFunctionLike))
      throw new Error(`${file}: move ${literal.text} into a function, so that it is not made at each start`);
    const [, source, flags] = /^\/(.*)\/(\w*)$/.exec(literal.text);
    const make = `new RegExp(${JSON.stringify(source)}, '${flags}')`;
    const [before, after] = [changed.slice(0, literal.getStart()), changed.slice(literal.end)];
    // With `g` or `y` a pattern remembers its position, so each use must have its own, as a literal gives.
    if (/[gy]/.test(flags)) return before + make + after;
    return `${before}(latePattern${index} ??= ${make})${after}\nvar latePattern${index};`;
  }, text);
}
