// The ways in which a program hands a value to a type. Each gives, or throws, only what the program might log or send.
import { Greppable } from '@tt/capabilities';
import * as tt from '@tt/core';
import { de } from '@tt/core/locales';
import * as decorators from '@tt/decorators';
import { modelOf } from './hiding-places';

const { assign, copyWith, revalidate, signatureFor, write } = decorators;
const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const;

function serviceOf(signature): any {
  class Service {
    @(signatureFor(signature) as any)
    async call(...args) {
      return args[0];
    }
  }
  return new Service();
}

const blankOf = (type) => new (modelOf(type, { required: false }))({});

/** What can be learnt from the type alone. */
export const DESCRIPTIONS: Record<string, (type) => unknown> = {
  type: (type) => type,
  schemas: (type) =>
    TARGETS.flatMap((target) => [
      tt.toJSONSchema(type, { target }),
      tt.toJSONSchema(type, { target, io: 'input' }),
      type['~standard'].jsonSchema.input({ target }),
    ]),
};

export const ONLOOKERS: Record<string, (type, input) => unknown> = {
  validate: (type, input) => type.validate(input),
  assert: (type, input) => void type.assert(input),
  explain: (type, input) => type.explain(input),
  parse: (type, input) => void type.parse(input),
  parseAsync: async (type, input) => void (await type.parseAsync(input)),
  standard: async (type, input) => (await type['~standard'].validate(input)).issues,
  text: async (type, input) => void (await tt.parserFor(type, { text: true }).parseAsync(input)),
  translated: (type, input) => void tt.parserFor(type, { context: {}, messages: de }).parse(input),
  encode: (type, input) => void tt.encode(type, input),
  'encode for storage': (type, input) => void tt.encode(type, input, { hidden: true }),
  decode: (type, input) => void tt.decode(type, input),
  'missing key': (type) => tt.Dict({ a: type }).safeParseAsync({}),
  new: (type, a) => void new (modelOf(type))({ a }),
  'new with no object': (type, input) => void new (modelOf(type))(JSON.stringify(input)),
  write: (type, input) => write(blankOf(type), 'a', input),
  assign: (type, a) => void assign(blankOf(type), { a }),
  'assign with no object': (type, input) => void assign(blankOf(type), JSON.stringify(input) as any),
  copyWith: (type, a) => void copyWith(blankOf(type), { a }),
  copy: (type, a) => {
    const Holder = modelOf(type);
    Holder.parse(Object.setPrototypeOf({ a }, Holder.prototype));
  },
  draft: (type, input) => void (new (modelOf(type, {}, { drafts: true }))().a = input),
  'delegated change': (type, input) =>
    void new (modelOf(tt.ArrayRef(type), { handles: ['push'] }))({ a: [] }).push(input),
  revalidate: (type, a) =>
    revalidate(Object.assign(new (modelOf(type, { is: 'bare', required: false }))({}), { a })),
  positional: async (type, input) => void (await serviceOf([{ isa: type, coerce: true }]).call(input)),
  slurped: async (type, input) => void (await serviceOf([tt.Slurpy(tt.ArrayRef(type))]).call(input)),
  named: async (type, a) => void (await serviceOf({ named: { a: type } }).call({ a })),
  'named with no object': async (type, input) =>
    void (await serviceOf({ named: { a: type } }).call(JSON.stringify(input))),
  overloads: async (type, input) => void (await serviceOf({ multiple: [[type], [tt.Null]] }).call(input)),
  returns: async (type, input) => void (await serviceOf({ positional: [tt.Any], returns: type }).call(input)),
  argsPos: (type, input) => void decorators.argsPos(JSON.stringify(input) as any, type),
  item: (type, input) =>
    void Greppable(type)
      .parse([input])
      .grep(() => true),
};
