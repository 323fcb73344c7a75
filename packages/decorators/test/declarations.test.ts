import 'reflect-metadata';
import { ArrayRef, DefinitionError, Int, Maybe, Optional, Registry, Slurpy, Str } from '@tt/core';
import {
  attributesOf,
  before,
  ConsumerOf,
  has,
  model,
  Model,
  pickOf,
  role,
  rule,
  withRoles,
} from '@tt/decorators';

let isStandard = false;
const detect = (_, context) => void (isStandard = typeof context === 'object');

@model
class Sample extends Model<Sample> {
  @detect @has(Str) name!: string;
}

function refusal(declare) {
  try {
    declare();
  } catch (error) {
    expect(error).toBeInstanceOf(DefinitionError);
    return error.message;
  }
  return 'nothing was thrown';
}

function withField(args, options?) {
  @model(options)
  class Horse {
    @has(...args) age;
    @has(Str) name;
    trot() {}
  }
  return Horse;
}

function withMethod(decorator) {
  @model
  class Horse extends Model {
    @has(Str) name;
    @decorator check() {}
    trot() {}
  }
  return Horse;
}

test.each([
  [[undefined], '() => TheType'],
  [[{ isa: undefined }], '() => TheType'],
  [[(value) => value > 0], 'Any.where'],
  [['ArrayRef[Int'], 'column'],
  [[Slurpy(ArrayRef)], 'cannot be Slurpy'],
  [[], 'give one, as in @has(Str)'],
  [[Int, { defualt: 1 }], 'did you mean "default"'],
  [[{ isa: Int }, {}], 'one object of options'],
  [[Int, { is: 'readonly' }], "'ro'"],
  [[Int, { coerce: 'yes' }], 'true or false for coerce'],
  [[Int, { initArg: 1 }], 'text or null'],
  [[Int, { trigger: 'x' }], 'a function for trigger'],
  [[Int, { trigger: 'trott' }], 'did you mean "trot"'],
  [[Int, { trigger: 1 }], "a method's name or a function for trigger"],
  [[{ does: undefined }], '() => TheType'],
  [[Int, { does: 1 }], 'its does'],
  [[Int, { handles: [1] }], 'a list of names'],
  [[Int, { handles: [['push', 1]] }], 'a map of names'],
  [[Int, { handles: { add: [] } }], 'a map of names'],
  [[Int, { handles: { add: [1, 'push'] } }], 'a map of names'],
  [[ArrayRef, { default: [] }], 'default: () =>'],
  [[Int, { default: 1, builder: 'trot' }], 'keep one'],
  [[Int, { default: 1, required: true }], 'remove one'],
  [[Int, { initArg: null, required: true }], 'remove one'],
  [[Int, { builder: 'trott' }], 'did you mean "trot"'],
  [[Int, { is: 'lazy' }], 'add a default or a builder'],
  [[Int, { is: 'bare', trigger() {} }], 'cannot have trigger'],
  [[Int, { hidden: 'logs' }], "true or false for hidden, or 'output'"],
  [[Int, { frozen: 'deep' }], 'true or false for frozen'],
  [[Int, { frozen: true, is: 'bare' }], 'cannot have frozen'],
  [[Int, { frozen: true, weakRef: true }], 'remove one'],
  [[Int, { predicate: 'trot' }], 'pick another name'],
  [[Int, { clearer: 'name' }], 'pick another name'],
])('a mistake in @has names the class, the member and the fix: %#', (args, fix) => {
  const message = refusal(() => withField(args));
  expect(message).toContain('Horse.age');
  expect(message).toContain(fix);
});

test.each([
  [() => withField([Int], { strikt: true }), /Horse.*did you mean "strict"/],
  [() => withField([Int], { frozen: true, is: 'rw' }), /Horse.*remove one/],
  [() => withField([Int, { is: 'rw' }], { frozen: true }), /Horse\.age.*frozen/],
  [() => withField([Int], { frozen: 'shallow' }), /Horse.*true or false for frozen, or 'deep'/],
  [() => withField([Int], { frozen: true, drafts: true }), /Horse is frozen.*drafts: false/],
  [
    () => new (withField([Int.whereAsync(async () => true)], { drafts: true }))(),
    /Horse has async checks.*drafts/,
  ],
  [() => withField([Int], { keys: 'camelCase' }), /Horse.*'snake_case'.*or a function for keys/],
  [() => withField([Int], { keys: () => undefined }), /Horse\.age needs text from the keys function/],
  [() => withField([Int], { keys: () => 'same' }), /Horse\.name and age.*another initArg/],
  [
    () => {
      @model
      class Horse {
        @has(Str, { hidden: 'output' }) accessor pin;
      }
      return Horse;
    },
    /Horse\.pin.*make it a field/,
  ],
  [() => withField([Int, { initArg: 'name' }]), /Horse\.name and age.*another initArg/],
  [() => withMethod(rule({ uses: ['nmae'] })), /Horse\.check.*did you mean "name"/],
  [() => withMethod(rule({ mesage: '' })), /Horse\.check.*did you mean "message"/],
  [() => withMethod(rule), /Horse\.check.*write @rule\(…\)/],
  [() => withMethod(before), /Horse\.check.*write @before\(…\)/],
  [() => withMethod(has(Int)), /Horse\.check: @has goes on a field/],
  [() => withMethod(model), /not on (Horse\.)?check/],
  [() => withMethod(before('trott')), /Horse\.check.*did you mean "trot"/],
  [() => pickOf(Sample, ['nmae']), /Sample; did you mean "name"/],
  [() => attributesOf(Date), /a class that has @model/],
  [() => withRoles(Model, {}), /roles made by role/],
  [
    () =>
      withRoles(
        Model,
        role('Idle', (Base) => Base),
      ),
    /Idle.*a new class/,
  ],
  [() => role('Odd', (Base) => Base, { require: [] }), /did you mean "requires"/],
  [() => ConsumerOf(), /at least one role/],
])('any other mistake says where it is and how to mend it: %#', (declare, expected) => {
  expect(refusal(declare)).toMatch(expected);
});

test('@has is refused on a static, and twice on one field', () => {
  const onStatic = () => {
    @model
    class Horse {
      @has(Int) static count = 0;
    }
    return Horse;
  };
  const twice = () => {
    @model
    class Horse {
      @has(Int) @has(Int) age = 0;
    }
    return Horse;
  };
  expect(refusal(onStatic)).toMatch(/Horse\.count.*remove static/);
  expect(refusal(twice)).toMatch(/Horse\.age has @has twice/);
});

test('a decorator without its brackets, or a modifier on a static, names the class', () => {
  const onField = () => {
    @model
    class Horse {
      @has age = 0;
    }
    return Horse;
  };
  const onStatic = () => {
    @model
    class Horse {
      @has static count = 0;
    }
    return Horse;
  };
  const modifying = () => {
    class Horse extends Model {
      @before('parse') static announce() {}
    }
    return Horse;
  };
  expect(refusal(onField)).toBe('Horse.age: @has needs brackets: write @has(…)');
  expect(refusal(onStatic)).toMatch(/Horse\.count.*remove static/);
  expect(refusal(modifying)).toMatch(/Horse\.announce.*remove static/);
});

test.each([
  ['Horse.BUILD is static', { BUILD() {} }, {}],
  ['Horse.BUILDARGS would never be called: make it static', {}, { BUILDARGS() {} }],
  ['Horse.BUILD is async', {}, { async BUILD() {} }],
  ['Horse.BUILDARGS is async', { async BUILDARGS() {} }, {}],
])('a hook that would not take effect is refused: %s', (message, statics, methods) => {
  class Horse {}
  Object.assign(Object.assign(Horse, statics).prototype, methods);
  expect(refusal(() => model(Horse))).toContain(message);
  expect(refusal(() => model(class Pony extends Horse {}))).toContain(message);
});

test('a modifier of no method, outside a model, is an error at construction or in the legacy dialect a warning', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  class Store {
    save() {}
    @before('svae') audit() {}
  }
  await Promise.resolve();
  const messages = isStandard ? [refusal(() => new Store())] : warn.mock.calls.flat();
  warn.mockRestore();
  expect(messages).toContainEqual(
    expect.stringContaining('Store.audit: @before finds no method "svae"; did you mean "save"?'),
  );
});

test('a model is refused where it lacks what a role requires, or extends a class with unchecked attributes', () => {
  const lacking = () => {
    @model
    class Horse extends withRoles(
      Model,
      role('Runs', (Base) => class extends Base {}, { requires: ['legs'] }),
    ) {}
    return Horse;
  };
  const unchecked = () => {
    class Animal extends Model {
      @has(Int) legs = 4;
    }
    @model
    class Horse extends Animal {}
    return Horse;
  };
  expect(refusal(lacking)).toContain('Horse lacks legs, which the role Runs requires');
  expect(refusal(unchecked)).toContain('put @model on Animal');
});

test('@has with no @model and no Model is an error at construction, or in the legacy dialect one warning', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  class Stray {
    @has(Int) a = 1;
    @has(Int) b = 1;
  }
  await Promise.resolve();
  const messages = isStandard ? [refusal(() => new Stray())] : warn.mock.calls.flat();
  warn.mockRestore();
  expect(messages).toEqual([
    expect.stringContaining('Stray.a has @has, but nothing checks it: put @model on Stray'),
  ]);
});

test('@has() reads design:type where the dialect records it', () => {
  const declare = () => {
    @model({ coerce: true })
    class Horse extends Model<Horse> {
      @has() age!: number;
      @has() sample!: Sample;
    }
    return Horse;
  };
  const vague = () => {
    @model
    class Horse {
      @has() tags!: string[];
    }
    return Horse;
  };
  expect(refusal(vague)).toContain(isStandard ? 'there is no design:type' : 'Array, says too little');
  if (isStandard) return;
  const horse = declare().parse({ age: '3', sample: { name: 'a' } });
  expect(horse).toEqual({ age: 3, sample: new Sample({ name: 'a' }) });
});

test("text is looked up in the class's own registry, and may name the class itself", () => {
  @model
  class Shelf extends Model<Shelf> {
    @has('Barcode') code!: number;
    @has('Optional[Shelf::]') next?: Shelf;
  }
  Registry.for(Shelf).addType(Int, 'Barcode');
  expect(Shelf.parse({ code: 1, next: { code: 2 } }).next).toBeInstanceOf(Shelf);
  expect(Shelf.safeParse({ code: 'x' }).ok).toBe(false);
});

test('declaring a model resolves no lazy type', () => {
  const resolve = jest.fn(() => Int);
  const Horse = withField([Optional(() => resolve())]);
  expect(resolve).not.toHaveBeenCalled();
  expect(new Horse({ name: 'a', age: 1 }).age).toBe(1);
});

test('attributesOf gives each short form in its long form', () => {
  const options = { coerce: Math.round, trigger: 'toString', handles: { fixed: ['toFixed', 2] } };
  const { coerce, isa, trigger, handles } = attributesOf(withField([Int, options]))[0];
  expect([coerce, isa.parse(1.2), handles]).toEqual([undefined, 1, { fixed: 'toFixed' }]);
  expect(trigger(255, 16, undefined)).toBe('ff');
});

test.each([
  [['trot', 'trott', 'toString'], 'did you mean "trot"'],
  [['trot', 1], "a method's name for each argument"],
  [[['trot']], "a method's name for each argument"],
  [[], "a method's name for each argument"],
])('a modifier needs a method for each of its arguments: %#', (names, fix) => {
  expect(refusal(() => withMethod(before(...(names as string[]))))).toContain(fix);
});

test('does keeps a constraint on a Maybe that refuses null', () => {
  const Present = Maybe(Int).where((value) => value !== null);
  const Class: any = withField([Present, { does: Int }]);
  const [{ isa }] = attributesOf(Class);
  expect([isa.check(1), isa.check(null)]).toEqual([true, false]);
});
