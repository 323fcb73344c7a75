// Tells the two dialects of decorators apart, and reads a decorator's arguments into one shape for both.

// Node 20 has no `Symbol.metadata`, and without it tsc gives a class's decorators no object in common.
// esbuild, swc and Babel fall back on this same registered symbol.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

/** Whether a decorator's second argument is a standard context. The legacy dialect passes a key, or nothing. */
export function isStandard(context: unknown): context is DecoratorContext {
  return typeof context === 'object' && context !== null && 'kind' in context;
}

/** What a decorator was put on. */
export interface Decorated {
  readonly kind: DecoratorContext['kind'] | 'parameter';
  readonly name: string | symbol | undefined;
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
  /** Standard dialect only. */
  readonly context?: DecoratorContext;
  /** Legacy dialect only: the prototype, or the class for a static member. */
  readonly target?: object;
}

function legacyKind(key: unknown, descriptor: PropertyDescriptor | number | undefined): Decorated['kind'] {
  if (typeof descriptor === 'number') return 'parameter';
  if (key === undefined) return 'class';
  if (descriptor?.get) return descriptor.set ? 'accessor' : 'getter';
  if (descriptor?.set) return 'setter';
  return typeof descriptor?.value === 'function' ? 'method' : 'field';
}

/** Reads the arguments of a decorator in either dialect. */
export function decoratedOf([first, second, third]: readonly unknown[]): Decorated {
  if (isStandard(second)) {
    const { static: isStatic = false, private: isPrivate = false } =
      second as Partial<ClassFieldDecoratorContext>;
    return { kind: second.kind, name: second.name, isStatic, isPrivate, context: second };
  }
  const kind = legacyKind(second, third as PropertyDescriptor | undefined);
  const isStatic = kind !== 'class' && typeof first === 'function';
  return { kind, name: second as string | undefined, isStatic, isPrivate: false, target: first as object };
}
