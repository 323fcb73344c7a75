// A class from `tt compile` has no description, and offers only its parsers.
import {
  CLASS_TYPE,
  type Def,
  isPlainObject,
  type Keyed,
  type Parser,
  processWide,
  toDef,
} from '@tt/core/internal';
import { COMPILED, type Constructor, recordOf } from '@tt/decorators/internal';

/** The class behind each Standard Schema that was taken from one. */
const classes = processWide('nestjs.compiledClasses', () => new WeakMap<object, Constructor>());

function isCompiledModel(value: unknown): value is Constructor {
  return typeof value === 'function' && COMPILED in value && recordOf(value)?.isPositional === false;
}

/** The type that builds a compiled model, whether or not that extends `Model`. */
export function compiledModelOf(Class: unknown): Def | undefined {
  if (!isCompiledModel(Class)) return undefined;
  const schema: object = '~standard' in Class ? Class : Reflect.get(Class, CLASS_TYPE);
  classes.set(schema, Class);
  return toDef(schema);
}

/** The compiled model that a type stands for, if it stands for one. */
export function compiledClassOf({ kind }: Def): Constructor | undefined {
  const given = kind.instancesOf ?? (kind.callsOut && kind.parameters?.[0]);
  return isCompiledModel(given) ? given : classes.get(given as object);
}

/** Fields that have been read already, as a form. Their values stay as they are, even files and nested ones. */
function asForm(fields: Keyed): URLSearchParams {
  return Object.assign(new URLSearchParams(), { [Symbol.iterator]: () => Object.entries(fields).values() });
}

/** A compiled model reads its input as text only if that is a form. */
export function makeTextParser(parse: Parser): Parser {
  return (value, at) => parse(isPlainObject(value) ? asForm(value) : value, at);
}
