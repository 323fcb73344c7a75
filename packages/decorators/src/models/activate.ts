import { type Class, currentLinker, type Linker } from '@tt/core/internal';

/** Wraps a class whose constructor takes its own arguments, which `prepareArguments` checks first. */
export function activateClass<C extends Class>(
  target: C,
  context: ClassDecoratorContext | undefined,
  prepareArguments: (link: Linker) => (args: unknown[]) => unknown[],
): C {
  let prepare: ((args: unknown[]) => unknown[]) | undefined;
  const Wrapped = class extends (target as unknown as new (...args: unknown[]) => object) {
    constructor(...args: unknown[]) {
      super(...(prepare ??= prepareArguments(currentLinker()))(args));
    }
  };
  return Object.defineProperty(Wrapped, 'name', { value: context?.name ?? target.name }) as unknown as C;
}
