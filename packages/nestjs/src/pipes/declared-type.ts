// What a parameter's `design:paramtypes` entry can tell.
import type { ArgumentMetadata } from '@nestjs/common';
import { type Def, toDef } from '@tt/core/internal';
import { descriptionOf, uncheckedError } from '@tt/decorators/internal';
import { compiledModelOf } from './compiled.js';

/** Whether a value is one of tt's types or models, judging by the vendor of its Standard Schema. */
export function isTtSchema(schema: unknown): boolean {
  return (schema as { '~standard'?: { vendor?: unknown } } | undefined)?.['~standard']?.vendor === 'tt';
}

/** Whether a value is a model class, which has a Standard Schema only if it extends `Model`. */
export function isModelClass(declared: unknown): boolean {
  const description = descriptionOf(declared);
  return description ? !description.prepareArguments : isTtSchema(declared) || !!compiledModelOf(declared);
}

/** The description of a model class. */
export function modelOf(declared: unknown): Def | undefined {
  if (typeof declared !== 'function') return undefined;
  for (let each: unknown = declared; each; each = Object.getPrototypeOf(each)) {
    const description = descriptionOf(each);
    if (!description) continue;
    // A class-level `@signatureFor` takes arguments, not an object of attributes.
    if (description.prepareArguments) return undefined;
    if (each !== declared) throw uncheckedError(declared);
    return description.def;
  }
  return compiledModelOf(declared) ?? (isTtSchema(declared) ? toDef(declared) : undefined);
}

const ERASED = new Map<unknown, string>([
  [undefined, 'its type was not recorded (that takes emitDecoratorMetadata, which esbuild does not have)'],
  [Array, 'its type was recorded only as Array'],
  [Object, 'its type was recorded only as Object (a union, an interface, an alias or an `import type`)'],
  [Function, 'its type was recorded only as Function (a class that came by `import type`)'],
]);

/** If the recorded type may be a model that was erased in transpiling, this says why. */
export function whyErased(declared: unknown): string | undefined {
  return ERASED.get(declared);
}

export const ERASED_FIX = 'Give it typePipe(TheType), or typePipe(Any) to take it unchecked';

const DECORATORS = { body: 'Body', query: 'Query', param: 'Param', custom: 'Custom' };

/** The parameter's decorator as it was written, such as `@Query('page')`. */
export function decoratorOf({ type, data }: ArgumentMetadata, name = DECORATORS[type]): string {
  return `@${name}(${data ? `'${data}'` : ''})`;
}
