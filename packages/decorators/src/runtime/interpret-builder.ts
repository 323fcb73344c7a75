// A model's builder without generated code, which async models use in either mode. It must give the same results as
// linking/generate-builder.ts.
import {
  asyncState,
  FAIL,
  type Fault,
  isRecord,
  own,
  type Parser,
  readGiven,
  reportUnknown,
  step,
} from '@tt/core/internal';
import { makeBrandSpacer } from './brand.js';
import { type Adviser, refused } from './coercion-advice.js';
import type { Complete } from './complete.js';
import type { ConstructorErrorHandler, Instantiate } from './create.js';
import type { LayOut, PrepareCells } from './lay-out.js';
import { withInputKeys } from './model-input.js';
import type { Brand, Builder, Constructor, Finish, Instance, Slot } from './model-plan.js';
import { reportUnset } from './not-given.js';
import { warnOfName } from './warnings.js';

/** All that a builder is made from, in one mode. */
export interface BuilderParts {
  readonly Class: Constructor;
  readonly slots: readonly Slot[];
  readonly parsers: readonly Parser[];
  /**
   * The parsers of initial values. Such a value may hold the instance itself, so one that can meet a model runs as a
   * part of the constructor.
   */
  readonly initialParsers: readonly Parser[];
  /** For each `accessor`, the function that reads its initial value. */
  readonly initialReaders: readonly (((self: Instance) => unknown) | undefined)[];
  readonly fault: Fault;
  readonly brand: Brand;
  /** Takes an object that has the class's prototype. */
  readonly keep: Parser;
  /** Takes input that is not a record. */
  readonly otherwise: Builder;
  readonly instantiate: Instantiate;
  readonly layOut: LayOut;
  readonly prepareCells?: PrepareCells;
  readonly onConstructorError?: ConstructorErrorHandler;
  /** The only keys that input may have. */
  readonly known?: ReadonlySet<string>;
  /** Called in place of `layOut` where there are late defaults or rules. */
  readonly complete?: Complete;
  readonly finish?: Finish;
  readonly adviser?: Adviser;
  readonly isAsync?: boolean;
}

export function makeInterpretedBuilder(parts: BuilderParts): Builder {
  const {
    Class,
    slots,
    parsers,
    initialParsers,
    initialReaders,
    keep,
    fault,
    otherwise,
    instantiate,
    layOut,
    onConstructorError,
    known,
    complete,
    finish,
  } = parts;
  const keys = slots.filter((slot) => !slot.closed).map((slot) => slot.path);
  const keepSpace = makeBrandSpacer();
  return (offered, at, args, self) => {
    if (offered instanceof Class) return keep(offered, at);
    const tasks = parts.isAsync ? asyncState(at.run, Class.name).tasks : undefined;
    if (!isRecord(offered, keys)) return otherwise(offered, at, args, self);
    const input = offered.constructor === Object ? offered : withInputKeys(offered, slots);
    try {
      self ??= instantiate(args ?? [input]);
    } catch (error) {
      if (onConstructorError) return onConstructorError(error, input, at);
      throw error;
    }

    const taskCounts = tasks && [tasks.length];
    const given: boolean[] | undefined = finish && [];
    const values = new Array<unknown>(slots.length);
    let failed = false;
    for (let index = 0; index < slots.length; index++) {
      const slot = slots[index]!;
      const { key, path } = slot;
      const parse = parsers[index]!;
      const isDeferred = slot.late ?? slot.lazy;
      let value = slot.closed ? undefined : readGiven(input, path);
      if (value !== undefined) value = parse(value, step(at, path));
      else if (slot.renamed) warnOfName(input, slot, Class.name);
      if (slot.trigger && given) given[index] = value !== undefined;
      if (value === undefined) {
        if (!slot.demanded) value = slot.cell ? initialReaders[index]!(self) : own(self, key);
        if (value === undefined && !isDeferred)
          value = typeof slot.default === 'function' ? (0, slot.default)(self) : slot.default;
        if (value !== undefined) value = initialParsers[index]!(value, step(at, path));
        if (value === undefined && !slot.optional && !isDeferred)
          value = reportUnset(at, path, slot.expected, slot.missing);
      }
      taskCounts?.push(tasks!.length);
      values[index] = value;
      failed ||= value === FAIL;
    }

    if (known && reportUnknown(input, known, at, fault)) failed = true;
    if (failed && !complete) keepSpace(self);
    if (complete ? !complete(self, values, at, failed, taskCounts) : failed)
      return refused(at, parts.adviser);
    if (!complete) layOut(self, values);
    return finish ? finish(self, input, at, given) : self;
  };
}
