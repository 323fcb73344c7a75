// Finds where in the user's modules a value comes from, so that they can hand it to the compiled checks.
import { DEF, describeValue, isPlainObject } from '@tt/core/internal';
import ts from 'typescript';
import type { Observations, Source } from '../loading/observations.js';
import { refusalAt } from '../refusal.js';
import type { Finder, Obstacle } from '../sites/finder.js';
import { hintOf } from '../sites/site.js';
import { isConstant, isVariable, originOf, unwrapped } from '../sites/syntax.js';
import { literalText } from './data.js';
import { dataEntries } from './known.js';
import { Names } from './names.js';

/** An expression, and the keys that lead from its value to the one that is wanted. */
export interface Route {
  readonly node: ts.Node;
  readonly keys: readonly string[];
  /** The local variables that a function closes over, each with the text of its value. */
  readonly captured?: readonly (readonly [name: string, text: string])[];
}

/** A value that each of some modules hands over under a name. Whichever loads first does so. */
export interface Provision {
  readonly name: string;
  readonly routes: readonly Route[];
}

const DEEPEST = 4;

/** A class or a function statement, which is the only place that its value can come from. */
function isDefinition({ node, keys }: Route): boolean {
  return keys.length === 0 && (ts.isClassDeclaration(node.parent) || ts.isFunctionDeclaration(node.parent));
}

/** A value that a copy can stand for: a primitive, a pattern, or a list of those. */
function capturedText(value: unknown): string | undefined {
  const items = (Array.isArray(value) ? value : [value]).map((each) =>
    each instanceof Date ? undefined : literalText(each),
  );
  if (items.includes(undefined)) return undefined;
  return Array.isArray(value) ? `[${items.join(', ')}]` : items[0];
}

function routeOf({ node, captures }: Source): Route {
  const captured = Object.entries(captures?.() ?? {}).map(
    ([name, value]) => [name, capturedText(value)!] as const,
  );
  const isWhole = captured.length > 0 && captured.every(([, text]) => text !== undefined);
  return { node, keys: [], ...(isWhole && { captured }) };
}

export class UserValues {
  readonly provisions: Provision[] = [];
  readonly #routes = new Map<unknown, Route[]>();
  readonly #indexed = new Set<Source>();
  readonly #byRoute = new Map<ts.Node, Map<string, Provision>>();
  readonly #names = new Names();

  constructor(
    private readonly finder: Finder,
    private readonly observations: Observations,
  ) {}

  #index(value: unknown, route: Route): void {
    const routes = this.#routes.get(value) ?? [];
    if (routes.some(({ node }) => node === route.node)) return;
    this.#routes.set(value, [...routes, route]);
    const isOpen = Array.isArray(value) || isPlainObject(value) || typeof value === 'function';
    if (!isOpen || DEF in value || route.keys.length === DEEPEST) return;
    // Another library's schema is handed over whole.
    if ('~standard' in value && typeof value !== 'function') return;
    for (const [key, member] of dataEntries(value))
      if (key !== 'prototype') this.#index(member, { ...route, keys: [...route.keys, key] });
  }

  /** A constant whose value is settled would be handed what it is waiting for. */
  #isSettled({ node: { parent }, node }: Source): boolean {
    const value = ts.isVariableDeclaration(parent) && parent.name === node && parent.initializer;
    return !!value && this.finder.declares(unwrapped(value));
  }

  #routesTo(value: unknown): Route[] {
    for (const source of [...this.observations.bindings, ...this.observations.handed]) {
      if (this.#indexed.has(source)) continue;
      this.#indexed.add(source);
      if (!this.#isSettled(source)) this.#index(source.value, routeOf(source));
    }
    return [...(this.#routes.get(value) ?? [])].sort((a, b) => a.keys.length - b.keys.length);
  }

  #obstacleIn({ node, captured }: Route): Obstacle | undefined {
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

  /** The name under which a value is handed over. Nothing, if it does not come from the user's modules. */
  nameOf(value: unknown): string | undefined {
    const all = this.#routesTo(value);
    if (all.length === 0) return undefined;
    const usable = all.filter((route) => !this.#obstacleIn(route));
    if (usable.length === 0) {
      const { node, reason } = this.#obstacleIn(all[0]!)!;
      const what = typeof value === 'function' ? 'this function' : describeValue(value);
      const fix = 'it may use top-level names, and locals that hold unchanging primitives';
      throw refusalAt(node, `${what} cannot be compiled, because ${reason}; ${fix}`);
    }
    const definition = usable.find(isDefinition);
    const files = usable.map(({ node }) => node.getSourceFile());
    const routes = definition
      ? [definition]
      : usable.filter((_, index) => files.indexOf(files[index]!) === index);
    return this.#provide(routes);
  }

  /** An expression that ran more than once, as a role's do, is still handed over once. */
  #provide(routes: readonly Route[]): string {
    const { node, keys, captured } = routes[0]!;
    const known = this.#byRoute.get(node) ?? new Map<string, Provision>();
    const path = JSON.stringify([keys, captured]);
    if (!known.has(path)) {
      const file = node.getSourceFile().fileName.replace(/^.*\/|\.\w+$/g, '');
      const hint = [ts.isIdentifier(node) ? node.text : hintOf(node) || `value_in_${file}`, ...keys].join(
        '_',
      );
      const provision = { name: this.#names.take(hint), routes };
      this.#byRoute.set(node, known.set(path, provision));
      this.provisions.push(provision);
    }
    return known.get(path)!.name;
  }
}
