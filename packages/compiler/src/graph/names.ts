/** Gives out identifiers, each once. */
export class Names {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set([...Object.getOwnPropertyNames(Object.prototype), ...reserved]);
  }

  /** Makes an identifier from a hint, and adds a number if that name is taken. */
  take(hint: string): string {
    const base = hint
      .slice(0, 60)
      .replace(/[^\p{IDC}$]+/gu, '_')
      .replace(/^(?![\p{IDS}$_])/u, '_');
    let name = base;
    while (this.#taken.has(name)) {
      this.#counts.set(base, (this.#counts.get(base) ?? 1) + 1);
      name = `${base}$${this.#counts.get(base)}`;
    }
    this.#taken.add(name);
    return name;
  }
}
