import { execFileSync } from 'node:child_process';
import { compile } from './support/compile';
import { project, remove } from './support/servers';

const ALWAYS = [
  'Tags.nested, parameter 1, @Args(): Holder.tags holds the model Tag, which nothing builds there',
  "Tags.both, parameter 1, @Args('tag'): ValidationPipe would construct Tag",
  "Tags.mapped, parameter 1, @Args('changes'): Mapped is not a model",
  "Tags.field, parameter 1, @Args('all'): its type was recorded only as Array",
  "Tags.inherited, parameter 1, @Args('old'): Old is not a model",
];

const containing = (texts) => [...texts].sort().map((text) => expect.stringContaining(text));

describe.each([11, 12])('unchecked arguments on Nest %i', (major) => {
  let reported;
  beforeAll(() => {
    const folder = project(major);
    try {
      reported = JSON.parse(
        execFileSync(process.execPath, [compile(folder, 'esm', 'graphql-mistakes')], { encoding: 'utf8' }),
      );
    } finally {
      remove(folder);
    }
  });

  test('the module lists each, and the app does not start', () => {
    expect(reported.thrown).toMatch(/^DefinitionError: /);
    expect(reported.thrown.replace('DefinitionError: ', '').split('\n').sort()).toEqual(containing(ALWAYS));
  });

  test('without the module, a ModelPipe refuses an input and a model of arguments as BAD_REQUEST', () => {
    expect(reported.refused).toEqual(['BAD_REQUEST', 'BAD_REQUEST']);
  });

  test('without the module, checkRoutes warns of those, and of what only the module reads', () => {
    expect(reported.warnings.sort()).toEqual(
      containing([
        ...ALWAYS,
        "Tags.list, parameter 1, @Args('tags'): only ModelModule reads a list or a nullable Tag",
        "Tags.nullable, parameter 1, @Args('tag'): only ModelModule reads a list or a nullable Tag",
      ]),
    );
  });
});
