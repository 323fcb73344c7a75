import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { compile } from './support/compile';
import { project, remove } from './support/servers';

describe.each([11, 12])('setting up ModelModule on Nest %i', (major) => {
  let results;
  beforeAll(() => {
    const folder = project(major);
    const program = compile(folder, 'esm', 'module-setups');
    results = JSON.parse(execFileSync(process.execPath, [program], { encoding: 'utf8', stdio: 'pipe' }));
    remove(folder);
  });

  test.each([
    [
      'an unchecked body',
      'unchecked',
      'Takes.add, parameter 1, @Body(): its type was recorded only as Array',
    ],
    [
      'an unchecked payload',
      'messages',
      'Loose.list, parameter 1, @Payload(): its type was recorded only as Array',
    ],
    [
      'an unchecked payload of a lone microservice',
      'standaloneUnchecked',
      'Loose.list, parameter 1, @Payload()',
    ],
    [
      "a gateway's number",
      'messages',
      "LooseGateway.count, parameter 1, @MessageBody('n'): nothing makes it a number",
    ],
    ["a gateway's data with no decorator", 'messages', 'LooseGateway.bare, parameter 2, @MessageBody()'],
    [
      'a list of models deep in a class-validator class',
      'modelUnderOld',
      'OldInner.surveys holds the model Survey',
    ],
    [
      'a model with no @Type in a class-validator class',
      'modelUnderOld',
      'OldOuter.untyped holds the model Survey',
    ],
    ['such a model, without the module', 'mixedByHand', 'OldInner.surveys holds the model Survey'],
    [
      'a class-validator class deep in a model',
      'oldUnderModel',
      'Inner.addresses holds OldAddress, a class-validator class',
    ],
    [
      "a model's property that only class-validator knows",
      'halfMoved',
      "HalfMoved.address has class-validator's decorators and no @has",
    ],
    ['@Returns of a type that JSON cannot hold', 'badReturns', 'BadReturns.code, @Returns(): '],
    ['@Returns beside @Res()', 'badReturns', 'BadReturns.byHand, @Returns(): Nest does not send'],
    [
      'a nested model that does not extend Model',
      'baselessUnderOld',
      'OldHolder.inner holds the model Baseless',
    ],
    ['a failing type that no pipe builds either', 'lazyWithNoPipe', 'no pipe builds LazyName'],
    ['a second import', 'twice', 'imported twice'],
    ['a misspelt option', 'unknownOption', 'check'],
    ['a context that is no function', 'noFunction', "forRoot's context"],
    ['a status that is none', 'badStatus', 'a status from 200 to 599'],
    ['@Returns without a type', 'noType', 'Returns needs a type'],
  ])('%s is a DefinitionError', (_, name, text) => {
    expect(results[name]).toMatch(/^DefinitionError: /);
    expect(results[name]).toContain(text);
  });

  test('each type that would fail every request is listed at start-up', () => {
    expect(results.failingUnasked[0]).toBe(500);
    expect(results.failing.split('\n')).toEqual(
      [
        'DefinitionError: Failing.ruled, parameter 1, @Body(): RuledDraft has async checks',
        'Failing.nested, parameter 1, @Body(): TypedDraft has async checks',
        'Failing.lazy, parameter 1, @Body(): LazyName.name is lazy',
        'Failing.unloaded, parameter 1, @Body(): Optional: its () => … needs a type',
        'Failing.custom, parameter 1, a custom decorator: RuledDraft has async checks',
        'Failing.draft, @Returns(): RuledDraft has async checks',
        'Failing.clash, @Returns(): Clashing.title and name would both be encoded as "title"',
        'Failing.message, parameter 1, @Payload(): TypedDraft has async checks',
      ].map((text) => expect.stringContaining(text)),
    );
  });

  test('without the module, checkRoutes throws for a model with drafts, and logs the other failing types', () => {
    expect(results.draftByHand).toMatch(/^DefinitionError: Takes.add.*RuledDraft has async checks/);
    expect(results.lazyByHand).toEqual([expect.stringContaining('LazyName.name is lazy')]);
  });

  test('a required parameter that the path lacks is logged', () => {
    expect(results.misspelt).toEqual([
      "Misspelt.one, parameter 2, @Param('ids'): the path has no :ids, so every request would be refused",
      'Misspelt.byName, parameter 1, @Param(): the path has no :shelf_id, so every request would be refused',
    ]);
  });

  test('a model with an async attribute can be taken and returned', () => {
    expect(results.waiting).toEqual([201, { name: 'Ada' }]);
  });

  test('a model that does not extend Model reads a form', () => {
    expect(results.baseless).toEqual([201, { age: 7 }]);
  });

  test('handlers that are in order are not listed', () => {
    expect(results.messages + results.badReturns).not.toMatch(/ping|passing/);
  });

  test.each([
    ['an unchecked body with check: false', 'unasked'],
    ['models beside class-validator classes, or where one is converted by hand', 'apart'],
    ['a script that loads the modules and serves no route', 'script'],
  ])('%s starts', (_, name) => {
    expect(results[name]).toBeNull();
  });

  test('without the module, checkRoutes only logs what it finds in message handlers', () => {
    expect(results.byHand.map((line) => line.split(',')[0])).toEqual([
      'Loose.list',
      'LooseGateway.count',
      'LooseGateway.bare',
    ]);
  });

  test('apps that share a controller each keep their own options', () => {
    expect(results.threeApps).toEqual([409, 422, 400]);
  });

  test("an exceptionFactory's contents reach the caller on each transport", () => {
    expect(results.factory).toEqual([400, { field: 'age' }]);
    expect(results.httpFactory).toEqual({ status: 'error', field: 'age' });
    expect(results.rpcFactory).toEqual({ field: 'age' });
  });

  test("messages that give no function are the server's fault", () => {
    expect(results.wrongMessages[0]).toBe(500);
  });

  test('a microservice with no HTTP server gives its callers the issues', () => {
    expect(results.standalone.issues).toMatchObject([
      { path: ['age'], message: expect.stringMatching(/^muss/) },
    ]);
  });

  test.each(['plugin', 'attachingPlugin'])('uploads are read beside @fastify/multipart (%s)', (name) => {
    expect(results[name]).toEqual([201, [1999, 'a.png', 'png']]);
  });
});

test('importing the package loads no part of Nest but @nestjs/common', () => {
  const folder = project(11);
  const program = "require('@tt/nestjs'); console.log(Object.keys(require.cache).join('\\n'))";
  const loaded = execFileSync(process.execPath, ['--input-type=commonjs', '-e', program], {
    cwd: folder,
    encoding: 'utf8',
  });
  remove(folder);
  expect(new Set(loaded.match(/@nestjs.[\w.-]+/g))).toEqual(new Set([path.join('@nestjs', 'common')]));
});
