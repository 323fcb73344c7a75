// Turns linked values into a graph of the expressions that will make them again at run time.
import { describeValue, type Source } from '@tt/core/internal';
import ts from 'typescript';
import { descendants, quoted } from '../project/specifiers.js';
import { providedValue } from '../runtime/provided-values.js';
import { isReference } from '../sites/syntax.js';
import { type Container, containerOf, isPlainData, literalText } from './data.js';
import { GLOBAL_NAMES, hasIdentity, supportExports } from './known-values.js';
import { literalNode, type GraphNode, type SupportRef } from './nodes.js';
import type { Recipe, Recorder } from './recorder.js';
import type { UserValues } from './user-values.js';

export class Graph {
  /** The names of variables in generated functions. No top-level name may equal one, or the variable would hide it. */
  readonly locals = new Set<string>();
  readonly #nodes = new Map<unknown, GraphNode>();
  readonly #exports = supportExports();
  /** Nodes of linked data, keyed by their text and children, so that equal faults and lists are written only once. */
  readonly #shared = new Map<string, GraphNode>();
  readonly #ids = new Map<GraphNode, number>();
  readonly #waiting: (() => void)[] = [];

  /** `standIn` gives the value to write in place of a live type, library or class, and `undefined` for other values. */
  constructor(
    private readonly recorder: Recorder,
    private readonly userValues: UserValues,
    private readonly standIn: (value: unknown) => unknown,
  ) {}

  /** Adds a value, along with everything that it links lazily, and gives its node. */
  add(value: unknown): GraphNode {
    // An earlier call that threw may have left work in the queue.
    this.#waiting.length = 0;
    const node = this.#nodeOf(value, false);
    for (const link of this.#waiting) link();
    return node;
  }

  supportOf(value: unknown): SupportRef | undefined {
    return this.#exports.get(value);
  }

  /** `isLinked` means that the user's code never sees the value, so it may be trimmed and shared with equal values. */
  #nodeOf(value: unknown, isLinked = true): GraphNode {
    if (!hasIdentity(value)) return literalNode(literalText(value)!);
    if (!this.#nodes.has(value)) this.#nodes.set(value, this.#make(value, isLinked));
    return this.#nodes.get(value)!;
  }

  #make(value: unknown, isLinked: boolean): GraphNode {
    const recipe = this.recorder.recipeOf(value);
    if (recipe) return this.#follow(recipe);
    const other = this.standIn(value);
    if (other !== undefined) return this.#nodeOf(other, isLinked);
    const ref = this.supportOf(value);
    if (ref) return { kind: 'support', ref, children: [] };
    if (GLOBAL_NAMES.has(value)) return literalNode(GLOBAL_NAMES.get(value)!);
    const text = literalText(value);
    if (text !== undefined) return { kind: 'data', hint: 'pattern', open: text, close: '', children: [] };

    const name = isPlainData(value) ? undefined : this.userValues.nameOf(value);
    if (name !== undefined)
      return {
        kind: 'call',
        name,
        readsModule: true,
        children: [this.#nodeOf(providedValue), literalNode(quoted(name))],
      };
    const container = containerOf(value, isLinked);
    if (container) return this.#data(container, isLinked);
    const what =
      typeof value === 'function' && value.name ? `the function ${value.name}` : describeValue(value);
    throw new Error(
      `it needs ${what}, which no module being compiled can hand over: write the function or object in the ` +
        'declaration itself, or give it a top-level const',
    );
  }

  #data({ members, ...shape }: Container, isLinked: boolean): GraphNode {
    const children = members.map((each) => this.#nodeOf(each, isLinked));
    const node: GraphNode = { kind: 'data', ...shape, children };
    if (!isLinked) return node;
    for (const child of children) if (!this.#ids.has(child)) this.#ids.set(child, this.#ids.size);
    const key = JSON.stringify([
      shape,
      children.map((each) => (each.kind === 'literal' ? each.text : this.#ids.get(each))),
    ]);
    if (!this.#shared.has(key)) this.#shared.set(key, node);
    return this.#shared.get(key)!;
  }

  #follow(recipe: Recipe): GraphNode {
    if ('source' in recipe) return this.#code(recipe.source, recipe.name);
    if ('resolve' in recipe) {
      const children: GraphNode[] = [];
      this.#waiting.push(() => {
        children.push(this.#nodeOf(recipe.resolve()));
        children[0]!.name ??= recipe.name;
      });
      return { kind: 'later', children };
    }
    const args = recipe.args.slice(0, recipe.args.findLastIndex((each) => each !== undefined) + 1);
    const children = [recipe.factory, ...args].map((each) => this.#nodeOf(each));
    return { kind: 'call', name: recipe.name, children };
  }

  /** Splits generated code at its references. It parses the code, since a string in it may look like a reference. */
  #code({ text, references, ...source }: Source, name = source.name): GraphNode {
    const values = new Map([...references].map(([value, reference]) => [reference, value]));
    const texts: string[] = [];
    const children: GraphNode[] = [];
    let start = 0;
    for (const word of descendants(
      ts.createSourceFile('code.js', text, ts.ScriptTarget.ES2022, true),
      ts.isIdentifier,
    )) {
      if (!isReference(word) || !values.has(word.text)) {
        if (!ts.isPropertyAccessExpression(word.parent) || isReference(word)) this.locals.add(word.text);
        continue;
      }
      texts.push(text.slice(start, word.getStart()));
      children.push(this.#nodeOf(values.get(word.text)));
      start = word.end;
    }
    return { kind: 'code', name, texts: [...texts, text.slice(start)], children };
  }
}
