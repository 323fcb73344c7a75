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
