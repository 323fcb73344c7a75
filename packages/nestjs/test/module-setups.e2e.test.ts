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
    ['a second import', 'twice', 'imported twice'],
    ['a misspelt option', 'unknownOption', 'check'],
    ['a context that is no function', 'noFunction', "forRoot's context"],
    ['a status that is none', 'badStatus', 'a status from 200 to 599'],
    ['@Returns without a type', 'noType', 'Returns needs a type'],
  ])('%s is a DefinitionError', (_, name, text) => {
    expect(results[name]).toMatch(/^DefinitionError: /);
    expect(results[name]).toContain(text);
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
