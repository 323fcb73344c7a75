// What the user's modules report as they load.
import type ts from 'typescript';

/** The global through which instrumented code reports. */
export const HOOK = '__ttCompile';

/** A value that a module reported, with the argument of a declaration or the top-level name that gave it. */
export interface ReportedValue {
  readonly node: ts.Node;
  readonly value: unknown;
  /** Gives the local variables that a function closes over. */
  readonly captures?: () => Record<string, unknown>;
}

export class Observations {
  /** Every value that was passed to a declaration, in the order in which they were reported. */
  readonly passed: ReportedValue[] = [];
  readonly bindings: ReportedValue[] = [];
  /** The specifiers that each module really imports, as the output spells them. */
  readonly imports = new Map<ts.SourceFile, string[]>();
  readonly #nodes: ts.Node[] = [];
  readonly #ids = new Map<ts.Node, number>();
  readonly #values = new Map<ts.Node, unknown>();
  readonly #thunks = new Map<ts.Node, () => unknown>();

  /**
   * The start of a call that reports on a node to one of the `hooks`. The caller adds the other arguments and the `)`.
   */
  callPrefix(method: keyof Observations['hooks'], node: ts.Node): string {
    if (!this.#ids.has(node)) this.#ids.set(node, this.#nodes.push(node) - 1);
    return `${HOOK}.${method}(${this.#ids.get(node)}, `;
  }

  readonly hooks = {
    site: (id: number, value: unknown): unknown => {
      this.#values.set(this.#nodes[id]!, value);
      return value;
    },
    /** Takes a function that gives a site's value, in case the site does not run while its module loads. */
    later: (id: number, thunk: () => unknown): void => void this.#thunks.set(this.#nodes[id]!, thunk),
    /**
     * Records a value passed to a declaration. A function inside this call is not named after its `key`, so that name
     * is restored.
     */
    pass: (id: number, value: unknown, key?: string, captures?: ReportedValue['captures']): unknown => {
      if (key !== undefined && (value as () => void).name === '')
        Object.defineProperty(value, 'name', { value: key });
      this.passed.push({ node: this.#nodes[id]!, value, captures });
      return value;
    },
    bind: (id: number, value: unknown): void => void this.bindings.push({ node: this.#nodes[id]!, value }),
  };

  has(site: ts.Node): boolean {
    return this.#values.has(site) || this.#thunks.has(site);
  }

  /** The value of a site. If the site did not run while its module loaded, it is run here, and may throw. */
  valueOf(site: ts.Node): unknown {
    if (!this.#values.has(site)) this.#values.set(site, this.#thunks.get(site)!());
    return this.#values.get(site);
  }
}
