// A type is exported only if a user's code needs its name. Each use below compiles, with its declarations, against the
// built packages, and stops compiling when that one name is taken out of the package's entry point.
import path from 'node:path';
import ts from 'typescript';

const root = path.resolve(__dirname, '../..');
const options = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
  strict: true,
  skipLibCheck: true,
  declaration: true,
  // Through the real paths, TypeScript could name any type by a relative path, which users cannot.
  preserveSymlinks: true,
};

const parsed = new Map();

/** The errors in a user's module. `edit` gets the path and the text of each file that it imports. */
function errorsIn(code, edit = (file, text) => text) {
  const user = path.join(root, 'user.mts');
  const host = ts.createCompilerHost(options);
  host.getSourceFile = (file, language) => {
    const text = file === user ? code : edit(file, ts.sys.readFile(file));
    if (parsed.get(file)?.text !== text) parsed.set(file, ts.createSourceFile(file, text, language));
    return parsed.get(file);
  };
  const program = ts.createProgram([user], options, host);
  const source = program.getSourceFile(user);
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...program.getDeclarationDiagnostics(source),
  ].map((error) => ts.flattenDiagnosticMessageText(error.messageText, '\n'));
}

function without(specifier, name) {
  const [scope, folder, entry = 'index'] = specifier.split('/');
  const entryFile = `${scope}/${folder}/dist/esm/${entry}.d.ts`;
  return (file, text) =>
    file.endsWith(entryFile) ? text.replace(new RegExp(`(type )?\\b${name}\\b,?`), '') : text;
}

const uses = [
  [
    '@tt/core',
    'Encodable',
    `import { type Encodable, encode, type Infer, type TypeLike } from '@tt/core';
     export const save = <T extends TypeLike>(type: T, value: Encodable<Infer<T>>) => encode(type, value);`,
  ],
  [
    '@tt/core',
    'EncodedAs',
    `import { Codec, Int, Str } from '@tt/core';
     export const Id = Codec(Int, Str, { decode: Number, encode: String });`,
  ],
  [
    '@tt/core',
    'Matcher',
    `import { matcher, Str } from '@tt/core';
     export const size = matcher([Str, (text) => text.length]);`,
  ],
  [
    '@tt/core',
    'ParameterisedType',
    `import { parameterised, Str, StrLength } from '@tt/core';
     export const Code = parameterised(Str, (length: number) => StrLength(length, length));`,
  ],
  [
    '@tt/core',
    'TypeParser',
    `import { Int, parserFor } from '@tt/core';
     export const parser = parserFor(Int, { text: true });`,
  ],
  [
    '@tt/core',
    'Verification',
    `import type { Verification } from '@tt/core';
     import { model, verify } from '@tt/decorators';
     @model export class Booking {
       @verify() isFree({ report }: Verification) { report({ message: 'is taken' }); }
     }`,
  ],
  [
    '@tt/core/locales',
    'Messages',
    `import { de, fr } from '@tt/core/locales';
     export const languages = { de, fr };`,
  ],
  [
    '@tt/decorators',
    'ComputedDecorator',
    `import { Int } from '@tt/core';
     import { computed } from '@tt/decorators';
     export const computedCount = computed(Int);`,
  ],
  [
    '@tt/nestjs',
    'RequestContext',
    `import type { Verification } from '@tt/core';
     import type { RequestContext } from '@tt/nestjs';
     declare module '@tt/core' { interface Context extends RequestContext {} }
     export const headersOf = ({ context }: Verification) => context?.request.headers;`,
  ],
];

test.each(uses)('a user of %s needs the name %s', (specifier, name, code) => {
  expect(errorsIn(code)).toEqual([]);
  expect(errorsIn(code, without(specifier, name))).toContainEqual(expect.stringContaining(`'${name}'`));
});

test('options and callbacks can be declared apart and exported, though their types have no exported names', () => {
  const code = `
    import type { ExecutionContext } from '@nestjs/common';
    import { DateFrom, NumFrom } from '@tt/coerce';
    import { Codec, encode, Int, type Issue, parserFor, Str, type Verification } from '@tt/core';
    import { verify } from '@tt/decorators';
    import { ModelModule } from '@tt/nestjs';

    export const messages = (issue: Issue) => issue.code;
    export const parserOptions = { messages, text: true };
    export const parser = parserFor(Int, parserOptions);
    export const conversions = { decode: (text: string) => Number(text), encode: (id: number) => String(id) };
    export const Id = Codec(Int, Str, conversions);
    export const data = encode(Id, 1, { hidden: true });
    export const refuse = (report: Verification['report']) => report({ message: 'is taken' });
    export const Name = Str.verify((_, { report }) => refuse(report));
    export const verifiesName = verify({ uses: ['name'] });
    export const Day = DateFrom({ order: 'dmy' });
    export const Amount = NumFrom({ locale: 'de' });
    export const moduleOptions = { messages: (request: unknown, host: ExecutionContext) => messages };
    export const setUp = ModelModule.forRoot(moduleOptions);`;
  expect(errorsIn(code)).toEqual([]);
});
