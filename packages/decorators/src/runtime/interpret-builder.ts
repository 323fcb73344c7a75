// A model's builder without generated code, which async models use in either mode. It must give the same results as
// linking/generate-builder.ts.
import {
  asyncState,
  FAIL,
  type Fault,
  isRecord,
  own,
  type Parser,
  reportMissing,
  reportUnknown,
  step,
} from '@tt/core/internal';
import type { Complete } from './complete.js';
import type { ConstructorErrorHandler, Instantiate } from './create.js';
import type { LayOut } from './lay-out.js';
import type { Builder, Constructor, Finish, Slot } from './model-plan.js';

/** All that a builder is made from, in one mode. */
export interface BuilderParts {
  readonly Class: Constructor;
  readonly slots: readonly Slot[];
  readonly parsers: readonly Parser[];
  readonly fault: Fault;
  /** Takes input that is not a record. */
  readonly otherwise: Builder;
  readonly instantiate: Instantiate;
  readonly layOut: LayOut;
  readonly onConstructorError?: ConstructorErrorHandler;
  /** The only keys that input may have. */
  readonly known?: ReadonlySet<string>;
  /** Called in place of `layOut` where there are late defaults or rules. */
  readonly complete?: Complete;
  readonly finish?: Finish;
  readonly isAsync?: boolean;
}

export function makeInterpretedBuilder(parts: BuilderParts): Builder {
  const {
    Class,
    slots,
    parsers,
    fault,
    otherwise,
    instantiate,
    layOut,
    onConstructorError,
    known,
    complete,
    finish,
  } = parts;
  return (input, at, args, self) => {
    if (input instanceof Class) return input;
    const tasks = parts.isAsync ? asyncState(at.run, Class.name).tasks : undefined;
    if (!isRecord(input)) return otherwise(input, at, args, self);
    try {
      self ??= instantiate(args ?? [input]);
    } catch (error) {
      if (onConstructorError) return onConstructorError(error, input, at);
      throw error;
    }

    const taskCounts = tasks && [tasks.length];
    const given: boolean[] | undefined = finish && [];
    const values = slots.map((slot, index) => {
      const { key, path } = slot;
      const parse = parsers[index]!;
      const isDeferred = slot.late ?? slot.lazy;
      let value = slot.closed ? undefined : own(input, path);
      if (value !== undefined) value = parse(value, step(at, path));
      if (slot.trigger && given) given[index] = value !== undefined;
      if (value === undefined) {
        if (!slot.demanded) value = slot.cell ? self[key] : own(self, key);
        if (value === undefined && !isDeferred)
          value = typeof slot.default === 'function' ? (0, slot.default)(self) : slot.default;
        if (value !== undefined) value = parse(value, step(at, path));
        if (value === undefined && !slot.optional && !isDeferred)
          value = reportMissing(at, path, slot.expected);
      }
      taskCounts?.push(tasks!.length);
      return value;
    });

    const failed = (!!known && reportUnknown(input, known, at, fault)) || values.includes(FAIL);
    if (complete ? !complete(self, values, at, failed, taskCounts) : failed) return FAIL;
    if (!complete) layOut(self, values);
    return finish ? finish(self, input, at, given) : self;
  };
}
