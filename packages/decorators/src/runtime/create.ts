// The ways into a builder: `new` and `BUILDARGS`.
import {
  FAIL,
  type Fault,
  isRecord,
  type Keyed,
  type Parser,
  type Place,
  preprocessParser,
  readGiven,
  setOwn,
  step,
  valueOf,
} from '@tt/core/internal';
import { startByName } from './attribute-names.js';
import { reportUnset } from './not-given.js';
import { readValue } from './storage.js';
import {
  type Brand,
  type Builder,
  type Constructor,
  findPlan,
  type Instance,
  type ModelPlan,
  type Slot,
} from './model-plan.js';

/** Runs the user's constructor and field initialisers, and nothing else. */
export type Instantiate = (args: unknown[]) => Instance;

export function makeInstantiate(
  Raw: Constructor,
  Class: Constructor,
  brand: Pick<Brand, 'constructing'> = { constructing: 0 },
): Instantiate {
  return (args) => {
    brand.constructing++;
    try {
      return Reflect.construct(Raw, args, Class);
    } finally {
      brand.constructing--;
    }
  };
}

/** An instance as the input that would build it again. */
export function asInput(source: Instance): Keyed {
  const input = {};
  for (const slot of findPlan(source)!.slots)
    if (!slot.closed) setOwn(input, slot.path, readValue(source, slot));
  return input;
}

/** Makes what `new` runs for a class whose first argument is its input. */
export function makeCreate(Class: Constructor, build: Builder, name: string): ModelPlan['create'] {
  return (args, self) => {
    const root = startByName();
    const first = args[0];
    const input = first === undefined ? {} : first instanceof Class ? asInput(first) : first;
    return valueOf(build(input, root, args.length > 1 ? args : undefined, self), root, name) as Instance;
  };
}

/** Makes what `new` runs for a class with `BUILDARGS`, which gets the arguments as they are. */
export function makeCreateFromArguments(build: Builder, name: string): ModelPlan['create'] {
  return (args, self) => {
    const root = startByName();
    return valueOf(build(args[0], root, args, self), root, name) as Instance;
  };
}

/** `BUILDARGS` is handed unchecked input, as a coercion is, so what it throws becomes an issue too. */
export function makeBuildArgsBuilder(Class: Constructor, build: Builder, fault: Fault): Builder {
  const owner = Class as unknown as { BUILDARGS(...args: unknown[]): unknown };
  return (value, at, given, self) => {
    if (!given && value instanceof Class) return build(value, at);
    const args = given ?? [value];
    const next: Parser = (input) => build(input instanceof Class ? asInput(input) : input, at, args, self);
    return preprocessParser(() => owner.BUILDARGS(...args), next, fault)(value, at);
  };
}

/** What to do when the user's constructor throws. */
export type ConstructorErrorHandler = (error: unknown, input: unknown, at: Place) => typeof FAIL;

/**
 * A constructor sees input before it is checked. If it throws and the input is invalid, the input's issues are
 * reported in place of the error.
 */
export function makeConstructorErrorHandler(
  slots: readonly Slot[],
  parsers: readonly Parser[],
  required: () => readonly string[],
): ConstructorErrorHandler {
  return (error, input, at) => {
    // Only a crash is put down to a missing key. Any other error was thrown on purpose.
    const crashed = (error as Error | undefined)?.name === 'TypeError' && isRecord(input);
    const results = slots.map(({ key, path, expected, closed, missing }, index) => {
      const given = closed ? undefined : readGiven(input as Keyed, path);
      const value = given === undefined ? given : parsers[index]!(given, step(at, path));
      if (value !== undefined) return value;
      return (
        (crashed || given !== undefined) &&
        required().includes(key) &&
        reportUnset(at, path, expected, missing)
      );
    });
    if (results.includes(FAIL)) return FAIL;
    throw error;
  };
}
