// A random declaration as a real class, behind the same methods as the reference.
import { Any, ValidationError } from '@tt/core';
import {
  assign,
  clear,
  copyWith,
  has,
  isSet,
  model,
  Model,
  revalidate,
  rule,
  toPlain,
  write,
} from '@tt/decorators';
import { convert, defaultValue, satisfiesRule, UNLUCKY } from './callbacks';
import { sampleTypes } from './sample-types';

/** Reads an attribute without building it. */
const peek = (self, key) => (isSet(self, key) ? self[key] : undefined);

function runDefault(self, key, fallback, calls) {
  calls.push(['default', key]);
  return defaultValue(fallback, (other) => peek(self, other));
}

function runTrigger(key, value, old, calls) {
  calls.push(['trigger', key, value, old]);
  if (value === UNLUCKY) throw new RangeError('unlucky');
}

/** The options as `@has` takes them. */
function optionsOf({ key, options }, calls) {
  const converters = {
    default: (fallback) =>
      ({
        primitive: fallback.value,
        function: () => runDefault(undefined, key, fallback, calls),
        'function of self': (self) => runDefault(self, key, fallback, calls),
      })[fallback.form],
    builder: () => `build_${key}`,
    predicate: () => `has_${key}`,
    clearer: () => `clear_${key}`,
    coerce: (given) => (given === 'function' ? convert : given),
    does: () => Any.where((value) => value !== 'z', { code: 'type' }),
    handles: (form) => ({ [`text_${key}`]: form === 'bound' ? ['toString', 2] : 'toString' }),
    trigger: (form) =>
      form === 'method' ? `on_${key}` : (_, value, old) => runTrigger(key, value, old, calls),
  };
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      converters[name] ? converters[name](value) : value,
    ]),
  );
}

/** A plain parent with the methods that options and hooks name. */
function baseOf({ attributes, hasBuild }, calls): any {
  class Base extends Model {}
  const methods: any = Base.prototype;
  for (const { key, options } of attributes) {
    methods[`on_${key}`] = (value, old) => runTrigger(key, value, old, calls);
    methods[`build_${key}`] = function () {
      return runDefault(this, key, options.builder, calls);
    };
  }
  if (hasBuild) methods.BUILD = (input) => calls.push(['BUILD', { ...input }]);
  return Base;
}

/** Declares the class. Whatever it calls of the user's code is added to `calls`. */
export function declareModel(declaration, calls): any {
  const { shape, options, attributes, rules } = declaration;
  const Base = baseOf(declaration, calls);
  const [hasA, hasB, hasC] = attributes.map((each, index) => {
    const { isa } = sampleTypes[each.type];
    return index === 0 ? has({ isa, ...optionsOf(each, calls) }) : has(isa, optionsOf(each, calls));
  });
  const [a, b, c] = attributes.map(({ initial }) => initial);
  const [firstRule, secondRule] = [0, 1].map((index) =>
    rules[index] ? rule(rules[index]) : () => undefined,
  );
  const ask = (self, index) => {
    calls.push(['rule', index]);
    const { uses = attributes.map(({ key }) => key) } = rules[index];
    return satisfiesRule(uses.map((key) => self[key]));
  };

  if (shape === 'fields') {
    @model(options)
    class Fields extends Base {
      @hasA a = a;
      @hasB b = b;
      @hasC c = c;
      @firstRule first() {
        return ask(this, 0);
      }
      @secondRule second() {
        return ask(this, 1);
      }
    }
    return Fields;
  }
  if (shape === 'accessors') {
    @model(options)
    class Accessors extends Base {
      @hasA accessor a = a;
      @hasB accessor b = b;
      @hasC accessor c = c;
      @firstRule first() {
        return ask(this, 0);
      }
      @secondRule second() {
        return ask(this, 1);
      }
    }
    return Accessors;
  }
  if (shape === 'mixed') {
    @model(options)
    class Mixed extends Base {
      @hasA a = a;
      @hasB accessor b = b;
      @hasC c = c;
      @firstRule first() {
        return ask(this, 0);
      }
      @secondRule second() {
        return ask(this, 1);
      }
    }
    return Mixed;
  }
  @model(options)
  class Parent extends Base {
    @hasA a = a;
    @hasB b = b;
  }
  @model
  class Child extends Parent {
    @hasC accessor c = c;
    @firstRule first() {
      return ask(this, 0);
    }
    @secondRule second() {
      return ask(this, 1);
    }
  }
  return Child;
}

/** One instance of the class. */
export class Real {
  self;

  constructor(
    readonly Class,
    readonly model,
  ) {}

  construct(input, via) {
    const frozen = Object.freeze({ ...input });
    const result = via === 'new' ? { ok: true, value: new this.Class(frozen) } : this.Class.safeParse(frozen);
    if (!result.ok) throw new ValidationError(result.issues);
    this.self = result.value;
  }

  get(key) {
    return this.self[key];
  }

  set(key, value) {
    this.self[key] = value;
  }

  write(key, value) {
    write(this.self, key, value);
  }

  assign(changes) {
    assign(this.self, changes);
  }

  copyWith(changes) {
    this.self = copyWith(this.self, changes);
  }

  clear(key) {
    if (this.model.attributes.find((each) => each.key === key).options.clearer) this.self[`clear_${key}`]();
    else clear(this.self, key);
  }

  delegate(key) {
    return this.self[`text_${key}`]();
  }

  toPlain() {
    return toPlain(this.self);
  }

  toJSON() {
    return JSON.parse(JSON.stringify(this.self));
  }

  revalidate() {
    const issues = revalidate(this.self);
    if (issues.length > 0) throw new ValidationError(issues);
  }

  state() {
    const { self } = this;
    const set = this.model.attributes.filter(({ key, options }) =>
      options.predicate ? self[`has_${key}`]() : isSet(self, key),
    );
    return {
      values: Object.fromEntries(set.map(({ key }) => [key, self[key]])),
      keys: Object.keys(self),
      frozen: Object.isFrozen(self),
      frozenLists: set
        .filter(({ options }) => options.frozen ?? (this.model.options.frozen === 'deep' && !options.weakRef))
        .map(({ key }) => key)
        .filter((key) => Array.isArray(self[key]) && Object.isFrozen(self[key])),
    };
  }
}
