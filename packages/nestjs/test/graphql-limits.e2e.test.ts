import { execFileSync } from 'node:child_process';
import { compile } from './support/compile';
import { project, remove } from './support/servers';

const byGraphQl = (text) => ({ message: expect.stringContaining(text) });

describe.each([11, 12])('what GraphQL decides and what the model does, on Nest %i', (major) => {
  let answers;
  beforeAll(() => {
    const folder = project(major);
    try {
      const program = compile(folder, 'esm', 'graphql-limits');
      answers = JSON.parse(execFileSync(process.execPath, [program], { encoding: 'utf8' }));
    } finally {
      remove(folder);
    }
  });

  test('a field with a default of either kind may be left out, and may not be null', () => {
    expect(JSON.parse(answers.defaults.order)).toEqual({ copies: 1, boxes: 2 });
    expect(answers.nullForConstant).toEqual(byGraphQl('"Int!"'));
    expect(answers.nullForOther.issues).toMatchObject([{ path: ['order', 'boxes'] }]);
  });

  test('a partial model refuses null', () => {
    expect(answers.nullInPartial.issues).toMatchObject([{ path: ['changes', 'copies'] }]);
  });

  test("GraphQL's own refusal has no issues, and quotes even a sensitive value", () => {
    expect(answers.text).toEqual(byGraphQl('hunter2'));
  });

  test('isOneOf holds for an input and for its subclasses', () => {
    expect(JSON.parse(answers.oneKey.find)).toEqual([{ id: 1 }, { isbn: 'a' }]);
    expect(answers.twoKeys).toEqual(byGraphQl('"Key" must specify exactly one key'));
    expect(answers.twoInheritedKeys).toEqual(byGraphQl('"WiderKey" must specify exactly one key'));
  });

  test("a result may be a plain object with the attributes' names, and is not checked", () => {
    expect(answers.row).toEqual({ stock: { in_stock: -1, shelf: 'top' } });
  });

  test('a computed value is worked out for a plain object, unless that gives it', () => {
    expect(answers.computed.stocks).toEqual([
      { pairs: 4, next: '#3' },
      { pairs: null, next: '#9' },
      { pairs: 6, next: '#4' },
    ]);
  });

  test('a @Field keeps its middleware, and one that names the encoded form gets that form', () => {
    expect(answers.written).toEqual({ label: { tags: ['new'], day: '1970-01-01' } });
  });

  test("an object type lacks the field resolvers of its parent's", () => {
    expect(answers.inheritedResolver).toEqual(byGraphQl('Cannot query field "shelf" on type "RareStock"'));
  });
});
