// What the user's modules report as they load.
import type ts from 'typescript';

/** The global through which instrumented code reports. */
export const HOOK = '__ttCompile';

/** Where a module's code gets a value from: an expression in a declaration, or a top-level name. */
export interface ReportedValue {
  readonly node: ts.Node;
  readonly value: unknown;
  /** Gives the local variables that a function closes over. */
  readonly captures?: () => Record<string, unknown>;
}

export class Observations {
  /** Every value that was handed to a declaration, in the order in which they were seen. */
  readonly passed: ReportedValue[] = [];
  readonly bindings: ReportedValue[] = [];
  /** The specifiers that each module really imports, as the output spells them. */
  readonly imports = new Map<ts.SourceFile, string[]>();
  readonly #nodes: ts.Node[] = [];
  readonly #ids = new Map<ts.Node, number>();
  readonly #values = new Map<ts.Node, unknown>();
  readonly #thunks = new Map<ts.Node, () => unknown>();

  /** The text of a call of a method of `hooks` about a node, up to its next argument. */
  callPrefix(method: keyof Observations['hooks'], node: ts.Node): string {
    if (!this.#ids.has(node)) this.#ids.set(node, this.#nodes.push(node) - 1);
    return `${HOOK}.${method}(${this.#ids.get(node)}, `;
  }

  readonly hooks = {
    site: (id: number, value: unknown): unknown => {
      this.#values.set(this.#nodes[id]!, value);
      return value;
    },
    /** A site that may not run as the module loads. */
    later: (id: number, thunk: () => unknown): void => void this.#thunks.set(this.#nodes[id]!, thunk),
    /** Being wrapped in this call would cost a function the name that it gets from its key. */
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

  /** A site's value. One that has not run is run now, and may throw. */
  valueOf(site: ts.Node): unknown {
    if (!this.#values.has(site)) this.#values.set(site, this.#thunks.get(site)!());
    return this.#values.get(site);
  }
}
