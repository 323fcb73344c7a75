// A linker that makes no functions. It returns tokens, and records for each a recipe that says how to make the real
// function.
import { createLinker, type Def, functionName, type Linker, nameOf, type Source } from '@tt/core/internal';

export type Recipe = { name?: string } & (
  | { readonly factory: unknown; readonly args: readonly unknown[] }
  | { readonly source: Source }
  | { readonly resolve: () => unknown }
);

export class Recorder {
  readonly link: Linker;
  readonly #recipes = new WeakMap<object, Recipe>();

  constructor() {
    this.link = createLinker({
      call: (factory, ...args) => this.#token({ factory, args }),
      later: (resolve) => this.#token({ resolve }),
      evaluate: (source) => this.#token({ source }),
    });
    const { checker, parser } = this.link;
    const titled = <T>(token: T, verb: string, def: Def): T =>
      this.name(token, functionName(verb, nameOf(def)));
    this.link.checker = (def) => titled(checker(def), 'check', def);
    this.link.parser = (def, mode) => titled(parser(def, mode), 'parse', def);
  }

  recipeOf(value: unknown): Recipe | undefined {
    return this.#recipes.get(value as object);
  }

  /** Suggests a name for the variable that will hold a token's function, unless it already has a name. */
  name<T>(token: T, name: string): T {
    const recipe = this.recipeOf(token);
    if (recipe) recipe.name ??= name;
    return token;
  }

  /** Calls `link.later`, and suggests a name for the result. */
  later<T>(name: string, resolve: () => T): () => T {
    return this.name(this.link.later(resolve), name);
  }

  /**
   * The return type is `never` so that a token fits wherever a linked function is expected. Linking never calls one.
   */
  #token(recipe: Recipe): never {
    const token = (): never => {
      throw new Error('A linked function was called while it was being written out');
    };
    this.#recipes.set(token, recipe);
    return token as never;
  }
}
