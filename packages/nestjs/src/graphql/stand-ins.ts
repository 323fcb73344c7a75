// To find defaults, Nest constructs each class of input or arguments with nothing, which a model refuses. It has no hook
// for that, so the two factories that do it are wrapped, and are shown an empty class in the place of a model.
import { ArgsFactory } from '@nestjs/graphql/dist/schema-builder/factories/args.factory.js';
import { InputTypeDefinitionFactory } from '@nestjs/graphql/dist/schema-builder/factories/input-type-definition.factory.js';
import { cached } from '@tt/core/internal';
import { hasRole } from './roles.js';

type StandIn = new () => object;

const argsStandIns = new WeakMap<object, StandIn>();

/** Its instances inherit nothing, or Nest would take `Object`'s `valueOf` for the default of a field of that name. */
function emptyClass(): StandIn {
  return class {
    constructor() {
      return Object.create(null);
    }
  };
}

const wrapInputFactory = cached((factory: InputTypeDefinitionFactory) => {
  const { create } = factory;
  factory.create = function (metadata, ...rest) {
    const { target } = metadata;
    if (!hasRole(target, 'ModelInput')) return create.call(this, metadata, ...rest);
    return { ...create.call(this, { ...metadata, target: emptyClass() }, ...rest), target };
  };
});

const wrapArgsFactory = cached((factory: ArgsFactory) => {
  const { create } = factory;
  factory.create = function (parameters, ...rest) {
    const shown = parameters.map((each) => {
      const standIn = each.kind === 'args' && argsStandIns.get(each.typeFn() as object);
      return standIn ? { ...each, typeFn: () => standIn } : each;
    });
    return create.call(this, shown, ...rest);
  };
});

/** From this call on, Nest constructs no `@ModelInput` class. */
export function standInForInputs(): void {
  wrapInputFactory(InputTypeDefinitionFactory.prototype);
}

/** Gives the class that Nest is shown where a resolver takes this model as its arguments. */
export function standInForArgs(Class: object): StandIn {
  wrapArgsFactory(ArgsFactory.prototype);
  const standIn = emptyClass();
  argsStandIns.set(Class, standIn);
  return standIn;
}
