// Writes the graph as the statements of the support file.
import type { Names } from './names.js';
import type { GraphNode, SupportRef } from './nodes.js';
import { isAtom, readsProvidedValue, needs, type Placement } from './placement.js';

const WIDTH = 100;

export interface Printed {
  readonly text: string;
  /** The variable that a module imports for a root, and the expression by which it gets the value. */
  accessTo(root: GraphNode): { readonly name: string; readonly expression: string };
}

function indented(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

function list(open: string, items: readonly string[], close: string): string {
  const pad = open.endsWith('{') && items.length > 0 ? ' ' : '';
  const line = open + pad + items.join(', ') + pad + close;
  if (items.length === 0 || (line.length <= WIDTH - 20 && !line.includes('\n'))) return line;
  return `${open}\n${indented(items.join(',\n'))},\n${close}`;
}

export function print(
  { order, unitOf, named }: Placement,
  names: Names,
  supportName: (ref: SupportRef) => string,
  once: string,
): Printed {
  const hintOf = (node: GraphNode): string => {
    const [first] = node.children;
    const factory = node.kind === 'call' && first?.kind === 'support' ? first.ref.name : undefined;
    return node.name || factory || node.hint || node.kind;
  };
  const isUnit = (node: GraphNode): boolean => unitOf.get(node) === node;
  const variables = new Map(
    order.filter((node) => named.has(node)).map((node) => [node, names.take(`$${hintOf(node)}`)]),
  );
  const units = new Map(order.filter(isUnit).map((node) => [node, names.take(`$link_${hintOf(node)}`)]));

  const defined = new Set<GraphNode>();
  const refer = (node: GraphNode): string =>
    isAtom(node) ? expression(node) : (variables.get(node) ?? expression(node));

  function expression(node: GraphNode): string {
    const { children } = node;
    switch (node.kind) {
      case 'literal':
        return node.text;
      case 'support':
        return supportName(node.ref);
      case 'later':
        if (!isUnit(children[0]!)) return `() => ${refer(children[0]!)}`;
        return defined.has(children[0]!) ? units.get(children[0]!)! : `() => ${units.get(children[0]!)}()`;
      case 'code':
        return node.texts.reduce((text, next, index) => text + refer(children[index - 1]!) + next);
      case 'data':
        return list(
          node.open,
          children.map((child, index) => (node.labels?.[index] ?? '') + refer(child)),
          node.close,
        );
      case 'call':
        return list(`${refer(children[0]!)}(`, children.slice(1).map(refer), ')');
    }
  }

  function unitBody(result: GraphNode): string {
    const lines: string[] = [];
    const seen = new Set<GraphNode>();
    const declare = (node: GraphNode): void => {
      if (seen.has(node) || !unitOf.has(node)) return;
      seen.add(node);
      const isElsewhere = isUnit(node) && !readsProvidedValue(node);
      if (!isElsewhere) needs(node).forEach(declare);
      if (named.has(node))
        lines.push(
          `const ${variables.get(node)} = ${isElsewhere ? `${units.get(node)}()` : expression(node)};`,
        );
    };
    needs(result).forEach(declare);
    return `{\n${indented([...lines, `return ${expression(result)};`].join('\n'))}\n}`;
  }

  const statements = order.flatMap((node) => {
    defined.add(node);
    if (isUnit(node)) return `const ${units.get(node)} = /* @__PURE__ */ ${once}(() => ${unitBody(node)});`;
    if (unitOf.has(node) || !named.has(node)) return [];
    return `const ${variables.get(node)} = ${node.kind === 'call' ? '/* @__PURE__ */ ' : ''}${expression(node)};`;
  });
  return {
    text: statements
      .map((text) => (text.includes('\n') ? `\n${text}\n` : text))
      .join('\n')
      .replace(/\n{3,}/g, '\n\n'),
    accessTo(root) {
      const name = units.get(root) ?? variables.get(root)!;
      return { name, expression: isUnit(root) ? `${name}()` : name };
    },
  };
}
