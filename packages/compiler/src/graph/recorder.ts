// A linker that makes no function. Each thing that it gives back is a token for how the real one would be made.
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

  /** Suggests a name for the variable that will hold it, unless it has one. */
  name<T>(token: T, name: string): T {
    const recipe = this.recipeOf(token);
    if (recipe) recipe.name ??= name;
    return token;
  }

  /** `link.later`, with a name for what it gives. */
  later<T>(name: string, resolve: () => T): () => T {
    return this.name(this.link.later(resolve), name);
  }

  /** A token passes for any type, since linking only hands it on. */
  #token(recipe: Recipe): never {
    const token = (): never => {
      throw new Error('A linked function was called while it was being written out');
    };
    this.#recipes.set(token, recipe);
    return token as never;
  }
}
