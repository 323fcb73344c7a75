// Any text can be a name. A class gets one that no source could spell by having its decorators called as functions.
import { ArrayRef, Dict, InstanceOf, Int, Literal, Optional, Str, toJSONSchema, toType } from '@tt/core';
import { compile, has, model, signature, signatureFor, toPlain } from '@tt/decorators';
import Ajv from 'ajv/dist/2020';
import fc from 'fast-check';
import { seeded } from '../../core/test/arbitraries';
import { anyName, AWKWARD_NAMES } from './any-names';

function forAnyNames(check: (first: string, second: string) => void) {
  const examples = AWKWARD_NAMES.map((name): [string, string] => [name, name]);
  fc.assert(fc.property(anyName, anyName, check), { ...seeded(examples.length + 50), examples });
}

const named = <F>(name: string, target: F): F => Object.defineProperty(target, 'name', { value: name });

function modelOf(name: string, attributes: [key: string, ...declaration: unknown[]][], options = {}): any {
  const Raw = named(name, class {});
  for (const [key, ...declaration] of attributes) (has as any)(...declaration)(Raw.prototype, key);
  return model(options)(Raw);
}

function errorFrom(action: () => unknown): any {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

const pathsFrom = (action: () => unknown) => errorFrom(action).issues.map(({ path }) => path);

test('a model of any name builds, nests and refuses', () => {
  forAnyNames((inner, outer) => {
    const Inner = modelOf(inner, [['age', Int]]);
    const Outer = modelOf(outer, [['all', ArrayRef(Inner)]]);
    const built = new Outer({ all: [{ age: 1 }] });
    expect([Outer.name, built.all[0] instanceof Inner, toPlain(built)]).toEqual([
      outer,
      true,
      { all: [{ age: 1 }] },
    ]);
    expect(pathsFrom(() => new Outer({ all: [{ age: 'x' }] }))).toEqual([['all', 0, 'age']]);
    expect(pathsFrom(() => (built.all[0].age = 'x'))).toEqual([['age']]);
    for (const refuse of [() => new Inner(5), () => toType(Inner).parse(5), () => toType(Inner).assert(5)])
      expect(errorFrom(refuse).issues).toMatchObject([{ expected: expect.stringMatching(/[^]/) }]);
  });
});

test('classes that share a name stay apart', () => {
  forAnyNames((name) => {
    const [A, B] = [modelOf(name, [['id', Int]]), modelOf(name, [['id', Str]])];
    const [a, b] = [new A({ id: 1 }), new B({ id: 'b' })];
    const Pair = Dict({ a: InstanceOf(A), b: InstanceOf(B) });
    expect([Pair.check({ a, b }), Pair.check({ a: b, b: a })]).toEqual([true, false]);
    expect([toType(A).equals(B), InstanceOf(A).isSubtypeOf(InstanceOf(B))]).toEqual([false, false]);
  });
});

test('each of two classes has a definition of its own in JSON Schema, under a name that OpenAPI allows', () => {
  const ajv = new Ajv({ meta: false, validateSchema: false });
  forAnyNames((first, second) => {
    const schema: any = toJSONSchema(
      Dict({ a: modelOf(first, [['id', Int]]), b: modelOf(second, [['id', Str]]) }),
    );
    expect(Object.keys(schema.$defs)).toEqual(Array(2).fill(expect.stringMatching(/^[\w.-]+$/)));
    const verdicts = ['b', 2].map((id) => ajv.validate(schema, { a: { id: 1 }, b: { id } }));
    expect(verdicts).toEqual([true, false]);
  });
});

test('a type, and the function that tests it, can have any name', () => {
  forAnyNames((name, testName) => {
    fc.pre(name !== '');
    const Even = Int.where(named(testName, (n: number) => n % 2 === 0));
    const cases: [any, unknown, unknown][] = [
      [Even, 2, 3],
      [ArrayRef(Even), [2], [3]],
      [Dict({ n: Even.named(name) }), { n: 2 }, { n: 3 }],
      [Even.or(Str), 2, 3],
    ];
    for (const [type, good, bad] of cases) {
      const Named = type.named(name);
      expect([Named.name, Named.check(good), Named.parse(good)]).toEqual([name, true, good]);
      expect([Named.check(bad), Named.safeParse(bad).ok]).toEqual([false, false]);
    }
  });
});

test('a Dict can have any keys, and a union any tag', () => {
  forAnyNames((key, given) => {
    const other = given === key ? `${given}2` : given;
    const Row = Dict({ [key]: Int, [other]: Optional(Int) });
    expect(Row.parse({ [key]: '1', [other]: '2' })).toEqual({ [key]: 1, [other]: 2 });
    expect([Row.check({ [key]: 1 }), Row.check({ [other]: 1 })]).toEqual([true, false]);
    expect(pathsFrom(() => Row.parse({ [other]: 'x' }))).toContainEqual([key]);
    const Tagged = Dict({ [key]: Literal(key), [other]: Int }).or(Dict({ [key]: Literal(other) }));
    expect([key, other].map((tag) => Tagged.check({ [key]: tag }))).toEqual([false, true]);
  });
});

test.each([{}, { is: 'bare' }, { frozen: true }, { strict: true }])(
  'an attribute of a model with %j can have any name and initArg, or is refused by name',
  (options) => {
    forAnyNames((key, initArg) => {
      const declare = () => modelOf('Row', [[key, Int, { initArg, coerce: true }]], options);
      if (key === '__proto__' || key === 'constructor') {
        expect(declare).toThrow(`Row.${key}: @has cannot go on a member of that name`);
        return;
      }
      const Row = declare();
      expect(Object.entries(new Row({ [initArg]: '1' }))).toEqual([[key, 1]]);
      expect(Object.entries(toPlain(new Row({ [initArg]: 1 })) as object)).toEqual([[initArg, 1]]);
      expect(pathsFrom(() => new Row({ [initArg]: 'x' }))).toEqual([[initArg]]);
      expect(pathsFrom(() => new Row({}))).toEqual([[initArg]]);
    });
  },
);

test('a method with a signature, and its class, can have any name', () => {
  forAnyNames((className, method) => {
    const Raw = named(className, class {});
    const descriptor = { value: named(method, (n: number) => n + 1) };
    const { value } = (signatureFor({ positional: [Int], returns: Int }) as any)(
      Raw.prototype,
      method,
      descriptor,
    );
    const Checked = (signatureFor([Int]) as any)(Raw);
    expect([value.name, value.call(new Checked(1), 1)]).toEqual([method, 2]);
    expect(pathsFrom(() => value.call(new Checked(1), 'x'))).toEqual([[0]]);
    expect(pathsFrom(() => new Checked('x'))).toEqual([[0]]);
  });
});

test('a parameter can have any name, whether it is positional or named', () => {
  forAnyNames((name, key) => {
    fc.pre(name !== '');
    const head = [{ isa: Int, name }];
    const other = key === name ? `${key}2` : key;
    const call: any = signature(
      { head, named: { [other]: Int } } as any,
      named(key, (...given) => given),
    );
    expect(call(1, { [other]: 2 })).toEqual([1, { [other]: 2 }]);
    expect(pathsFrom(() => call('x', { [other]: 'y' }))).toEqual([[name], [other]]);
    expect((compile as any)({ isa: Int, name, default: 3 })()).toEqual([3]);
  });
});
