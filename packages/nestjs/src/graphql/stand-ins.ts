// To find defaults, Nest constructs each class of input or arguments with nothing, which a model refuses. It has no hook
// for that, so the two factories that do it are wrapped, and are shown an empty class in the place of a model.
import { ArgsFactory } from '@nestjs/graphql/dist/schema-builder/factories/args.factory.js';
import { InputTypeDefinitionFactory } from '@nestjs/graphql/dist/schema-builder/factories/input-type-definition.factory.js';
import { cached, processWide } from '@tt/core/internal';
import { changedNestError } from '../module/changed-nest.js';
import { hasRole, recorded } from './roles.js';

type StandIn = new () => object;

const argsStandIns = processWide('nestjs.argsStandIns', () => new WeakMap<object, StandIn>());

/** Its instances inherit nothing, or Nest would take `Object`'s `valueOf` for the default of a field of that name. */
function emptyClass(): StandIn {
  return class {
    constructor() {
      return Object.create(null);
    }
  };
}

/** Without its fields, a model would be an empty type, or no arguments at all. */
function needRecorded(Class: { name: string }): void {
  if (!recorded.has(Class))
    throw changedNestError('graphql', `it did not ask for the fields of ${Class.name}`);
}

const wrapInputFactory = cached((factory: InputTypeDefinitionFactory) => {
  const { create } = factory;
  factory.create = function (metadata, ...rest) {
    const { target } = metadata;
    if (!hasRole(target, 'ModelInput')) return create.call(this, metadata, ...rest);
    needRecorded(target);
    return { ...create.call(this, { ...metadata, target: emptyClass() }, ...rest), target };
  };
});

const wrapArgsFactory = cached((factory: ArgsFactory) => {
  const { create } = factory;
  factory.create = function (parameters, ...rest) {
    const shown = parameters.map((each) => {
      const Class = each.kind === 'args' && (each.typeFn() as StandIn);
      if (!Class || !hasRole(Class, 'ModelArgs')) return each;
      needRecorded(Class);
      return { ...each, typeFn: () => argsStandIns.get(Class)! };
    });
    return create.call(this, shown, ...rest);
  };
});

/** From this call on, Nest constructs no model that is an input or arguments. */
export function wrapFactories(): void {
  for (const { name, prototype } of [InputTypeDefinitionFactory, ArgsFactory]) {
    if (typeof prototype.create !== 'function')
      throw changedNestError('graphql', `its ${name} has no create`);
  }
  wrapInputFactory(InputTypeDefinitionFactory.prototype);
  wrapArgsFactory(ArgsFactory.prototype);
}

/** Gives the class that Nest is shown where a resolver takes this model as its arguments. */
export function standInForArgs(Class: object): StandIn {
  const standIn = emptyClass();
  argsStandIns.set(Class, standIn);
  return standIn;
}
