// The limits that docs/compilers.md states, as the outcomes that they lead to.
import type { Compiler } from './compilers.js';

const REFUSED = 'DefinitionError';

/** Inside a class's body, its name still means the class as it was before its decorators. */
function keepsOwnName({ tool, legacy }: Compiler): boolean {
  return tool === (legacy ? 'swc' : 'esbuild');
}

export function readsAccessors({ tool, legacy }: Compiler): boolean {
  return !(tool === 'swc' && legacy);
}

/** How the attempts with these titles end, of those that do not end in a `ValidationError`. */
export function otherOutcomes(compiler: Compiler, titles: readonly string[]): Record<string, string> {
  const { legacy, defines } = compiler;
  const withoutModel = legacy ? 'warning' : REFUSED;
  const ownName = keepsOwnName(compiler);
  const refused = (prefix: string) =>
    Object.fromEntries(titles.filter((title) => title.startsWith(prefix)).map((title) => [title, REFUSED]));
  return {
    'no @model, on Model': REFUSED,
    'no @model, with no base': withoutModel,
    'no @model, with only a rule': withoutModel,
    'no @model on a subclass': REFUSED,
    'no decorator on a subclass of a class with a signature': REFUSED,
    'no decorator on a subclass that brings the first attribute': withoutModel,
    '@model on the subclass only': REFUSED,
    'a static attribute': REFUSED,
    'a subclassing decorator outside @model': REFUSED,
    '@has without its brackets': REFUSED,
    '@has() with no metadata to read': REFUSED,
    ...(legacy && {
      'a subclassing decorator inside @model': REFUSED,
      'own name in a static field': REFUSED,
      'this in a static field': REFUSED,
      'own name in a static field, with no base': REFUSED,
      'own name in a static map, with another base': REFUSED,
      'this in a static block, with another base': 'unchecked',
    }),
    // These two classes have no decorated member.
    ...((legacy || compiler.tool === 'esbuild') && {
      'own name in a static list, with no base': REFUSED,
      'this in a static block, with no base': 'unchecked',
    }),
    ...(ownName && {
      'own name in a method, with no base': withoutModel,
      ...refused('own name, against'),
      'own name in a method, with another base': REFUSED,
      'own name through a variable, with no base': legacy ? 'unchecked' : REFUSED,
      'own name in a subclass that adds no attribute': REFUSED,
      'own name under @signatureFor': 'warning',
      'own name under @signatureFor, with attributes': withoutModel,
    }),
    ...(ownName && legacy && { 'own name in a method, on Model': REFUSED, ...refused('own name, despite') }),
    ...(readsAccessors(compiler)
      ? defines && { "a subclass's field over an accessor": 'unchecked' }
      : { 'the accessor keyword': 'SyntaxError' }),
  };
}
