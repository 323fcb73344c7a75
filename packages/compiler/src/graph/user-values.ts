// Finds the expression in the user's modules that a value came from, so that the module can provide it to the compiled
// checks.
import { DEF, describeValue, isPlainObject } from '@tt/core/internal';
import ts from 'typescript';
import type { Observations, ReportedValue } from '../loading/observations.js';
import { refusalAt } from '../project/refusal.js';
import type { SiteFinder, Obstacle } from '../sites/finder.js';
import { hintOf } from '../sites/site.js';
import { isConstant, isVariable, originOf, unwrapped } from '../sites/syntax.js';
import { literalText } from './data.js';
import { dataEntries } from './known-values.js';
import { Names } from './names.js';

/** How a module reaches a value: an expression, and the keys that lead from its result to the value. */
export interface ValuePath {
  readonly node: ts.Node;
  readonly keys: readonly string[];
  /** The local variables that a function closes over, each with the text of its value. */
  readonly captured?: readonly (readonly [name: string, text: string])[];
}

/** A value that one or more modules provide under a name. The first of them to load supplies it. */
export interface Provision {
  readonly name: string;
  readonly valuePaths: readonly ValuePath[];
}

const DEEPEST = 4;

/** Whether the path is the name in a class or function statement, which is where the value is defined. */
function isDefinition({ node, keys }: ValuePath): boolean {
  return keys.length === 0 && (ts.isClassDeclaration(node.parent) || ts.isFunctionDeclaration(node.parent));
}

/** Whether a path is as short as another, and comes before it in the same module. */
function precedes(first: ValuePath, second: ValuePath): boolean {
  const isSameFile = first.node.getSourceFile() === second.node.getSourceFile();
  return isSameFile && first.keys.length === second.keys.length && first.node.pos < second.node.pos;
}

/** The source text of a captured variable, if a copy is as good: a primitive, a pattern, or an array of those. */
function capturedText(value: unknown): string | undefined {
  const items = (Array.isArray(value) ? value : [value]).map((each) =>
    each instanceof Date ? undefined : literalText(each),
  );
  if (items.includes(undefined)) return undefined;
  return Array.isArray(value) ? `[${items.join(', ')}]` : items[0];
}

function valuePathOf({ node, captures }: ReportedValue): ValuePath {
  const captured = Object.entries(captures?.() ?? {}).map(
    ([name, value]) => [name, capturedText(value)!] as const,
  );
  const isWhole = captured.length > 0 && captured.every(([, text]) => text !== undefined);
  return { node, keys: [], ...(isWhole && { captured }) };
}

export class UserValues {
  readonly provisions: Provision[] = [];
  readonly #valuePaths = new Map<unknown, ValuePath[]>();
  /** How many entries of each list of observations are indexed. The lists grow as sites in functions are run. */
  readonly #indexed = { bindings: 0, passed: 0 };
  readonly #provisionsByNode = new Map<ts.Node, Map<string, Provision>>();
  readonly #names = new Names();

  constructor(
    private readonly finder: SiteFinder,
    private readonly observations: Observations,
  ) {}

  #index(value: unknown, valuePath: ValuePath): void {
    const valuePaths = this.#valuePaths.get(value) ?? [];
    if (valuePaths.some(({ node }) => node === valuePath.node)) return;
    this.#valuePaths.set(value, [...valuePaths, valuePath]);
    const isOpen = Array.isArray(value) || isPlainObject(value) || typeof value === 'function';
    if (!isOpen || DEF in value || valuePath.keys.length === DEEPEST) return;
    // Another library's schema is provided whole, so its members are not indexed.
    if ('~standard' in value && typeof value !== 'function') return;
    for (const [key, member] of dataEntries(value))
      if (key !== 'prototype') this.#index(member, { ...valuePath, keys: [...valuePath.keys, key] });
  }

  /**
   * Whether it is a constant that a site initialises. Its value comes from the support file, so it cannot also provide
   * values to that file.
   */
  #holdsSite({ node: { parent }, node }: ReportedValue): boolean {
    const value = ts.isVariableDeclaration(parent) && parent.name === node && parent.initializer;
    return !!value && this.finder.declares(unwrapped(value));
  }

  #valuePathsTo(value: unknown): ValuePath[] {
    for (const list of ['bindings', 'passed'] as const) {
      const added = this.observations[list].slice(this.#indexed[list]);
      this.#indexed[list] += added.length;
      for (const each of added) if (!this.#holdsSite(each)) this.#index(each.value, valuePathOf(each));
    }
    return [...(this.#valuePaths.get(value) ?? [])].sort((a, b) => a.keys.length - b.keys.length);
  }

  #obstacleIn({ node, captured }: ValuePath): Obstacle | undefined {
    if (captured) return undefined;
    const origin = ts.isIdentifier(node) ? originOf(this.finder.checker, node) : undefined;
    const isOwnVariable = origin && isVariable(origin) && !origin.getSourceFile().isDeclarationFile;
    return (
      this.finder.obstacleIn(node) ??
      (isOwnVariable && !isConstant(origin)
        ? { node, reason: `${node.getText()} is not a const` }
        : undefined)
    );
  }

  /**
   * The name under which a module provides a value, or `undefined` if the value does not come from the user's modules.
   */
  nameOf(value: unknown): string | undefined {
    const all = this.#valuePathsTo(value);
    if (all.length === 0) return undefined;
    const usable = all.filter((valuePath) => !this.#obstacleIn(valuePath));
    if (usable.length === 0) {
      const { node, reason } = this.#obstacleIn(all[0]!)!;
      const what = typeof value === 'function' ? 'this function' : describeValue(value);
      const fix = 'it may use top-level names, and locals that hold unchanging primitives';
      throw refusalAt(node, `${what} cannot be compiled, because ${reason}; ${fix}`);
    }
    const definition = usable.find(isDefinition);
    // A later constant with the same value may not exist yet when the module needs it.
    const earliest = usable.filter((each) => !usable.some((other) => precedes(other, each)));
    const files = earliest.map(({ node }) => node.getSourceFile());
    const valuePaths = definition
      ? [definition]
      : earliest.filter((_, index) => files.indexOf(files[index]!) === index);
    return this.#provide(valuePaths);
  }

  /** Gives one name for each path, even if its expression ran several times, as those in a role do. */
  #provide(valuePaths: readonly ValuePath[]): string {
    const { node, keys, captured } = valuePaths[0]!;
    const known = this.#provisionsByNode.get(node) ?? new Map<string, Provision>();
    const id = JSON.stringify([keys, captured]);
    if (!known.has(id)) {
      const file = node.getSourceFile().fileName.replace(/^.*\/|\.\w+$/g, '');
      const hint = [ts.isIdentifier(node) ? node.text : hintOf(node) || `value_in_${file}`, ...keys].join(
        '_',
      );
      const provision = { name: this.#names.take(hint), valuePaths };
      this.#provisionsByNode.set(node, known.set(id, provision));
      this.provisions.push(provision);
    }
    return known.get(id)!.name;
  }
}
