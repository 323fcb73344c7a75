import { execFileSync } from 'node:child_process';

function run(flags, setup) {
  const program = `
    let evaluations = 0;
    globalThis.Function = new Proxy(Function, { construct: (...given) => (evaluations++, Reflect.construct(...given)) });
    const { configure, Dict, Int } = require('@tt/core');
    const { parse } = Dict({ a: Int });
    ${setup}
    console.log(JSON.stringify({ value: parse({ a: '1' }), evaluations }));`;
  return JSON.parse(`${execFileSync(process.execPath, [...flags, '-e', program], { cwd: __dirname })}`);
}

test('where evaluation is forbidden, it asks once and then interprets', () => {
  expect(run(['--disallow-code-generation-from-strings'], '')).toEqual({ value: { a: 1 }, evaluations: 1 });
});

test('with compile: false it never asks', () => {
  expect(run([], 'configure({ compile: false });')).toEqual({ value: { a: 1 }, evaluations: 0 });
});

test('where evaluation is forbidden after start-up, whatever is not linked yet is interpreted', () => {
  const program = `
    const { ArrayRef, Dict, Int, Optional } = require('@tt/core');
    const { has, model, signature } = require('@tt/decorators');
    const Tree = Dict({ n: Int, below: Optional(ArrayRef(() => Tree)) });
    class Raw {}
    has(Int)(Raw.prototype, 'age');
    const Horse = model(Raw);
    Tree.check({ n: 1 });
    Tree.parse({ n: 1 });
    new Horse({ age: 1 });

    let refusals = 0;
    globalThis.Function = new Proxy(Function, { construct() { refusals++; throw new EvalError('forbidden'); } });
    console.log(JSON.stringify([
      Tree.parse(new URLSearchParams('n=2')),
      Tree.safeParse({ n: 1, below: [{ n: '2' }] }),
      new Horse(new URLSearchParams('age=3')),
      signature([Horse], (horse) => horse.age)({ age: 4 }),
      Dict({ a: Int }).safeParse({ a: 'x' }).ok,
      refusals,
    ]));`;
  expect(JSON.parse(`${execFileSync(process.execPath, ['-e', program], { cwd: __dirname })}`)).toEqual([
    { n: 2 },
    { ok: true, value: { n: 1, below: [{ n: 2 }] } },
    { age: 3 },
    4,
    false,
    1,
  ]);
});

test('an engine that evaluates code but has no private fields, as older Hermes, interprets', () => {
  const setup = `
    globalThis.Function = new Proxy(Function, {
      construct(target, given) {
        if (/#[a-z]/.test(given.at(-1))) throw new SyntaxError('private properties are not supported');
        return Reflect.construct(target, given);
      },
    });`;
  expect(run([], setup)).toEqual({ value: { a: 1 }, evaluations: 0 });
});
