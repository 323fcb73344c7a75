// The app's source in each library's terms. Every program exports `parsers`: for each class, a function that checks a
// body, drops its stray keys, leaves the input alone and throws for a bad one.
import { writeScratch } from '../harness/processes.mjs';
import { transpile } from '../harness/typescript.mjs';
import { buildWithTypia } from '../harness/typia.mjs';

const quoted = (values, separator = ', ') => values.map((value) => `'${value}'`).join(separator);

/** For each kind of field, its type in each library. */
const TYPES = {
  boundedText: ({ min, max }) => ({
    ts: 'string',
    tt: `StrLength(${min}, ${max})`,
    zod: `z.string().min(${min}).max(${max})`,
    arktype: `'${min} <= string <= ${max}'`,
    typia: `string & tags.MinLength<${min}> & tags.MaxLength<${max}>`,
    valibot: `v.pipe(v.string(), v.minLength(${min}), v.maxLength(${max}))`,
    sury: `S.string.with(S.minLength, ${min}).with(S.maxLength, ${max})`,
    validator: `@IsString() @Length(${min}, ${max})`,
  }),
  text: () => ({
    ts: 'string',
    tt: 'Str',
    zod: 'z.string()',
    arktype: "'string'",
    valibot: 'v.string()',
    sury: 'S.string',
    validator: '@IsString()',
  }),
  email: () => ({
    ts: 'string',
    tt: 'Email',
    zod: 'z.email()',
    arktype: "'string.email'",
    typia: "string & tags.Format<'email'>",
    valibot: 'v.pipe(v.string(), v.email())',
    sury: 'S.email',
    validator: '@IsEmail()',
  }),
  uuid: () => ({
    ts: 'string',
    tt: 'Uuid',
    zod: 'z.uuid()',
    arktype: "'string.uuid'",
    typia: "string & tags.Format<'uuid'>",
    valibot: 'v.pipe(v.string(), v.uuid())',
    sury: 'S.uuid',
    validator: '@IsUUID()',
  }),
  dateTime: () => ({
    ts: 'string',
    tt: 'IsoDateTime',
    zod: 'z.iso.datetime({ offset: true })',
    arktype: "'string.date.iso'",
    typia: "string & tags.Format<'date-time'>",
    valibot: 'v.pipe(v.string(), v.isoTimestamp())',
    sury: 'S.isoDateTime',
    validator: '@IsISO8601()',
  }),
  integer: ({ min, max }) => ({
    ts: 'number',
    tt: `IntRange(${min}, ${max})`,
    zod: `z.int().min(${min}).max(${max})`,
    arktype: `'${min} <= number.integer <= ${max}'`,
    typia: `number & tags.Type<'int32'> & tags.Minimum<${min}> & tags.Maximum<${max}>`,
    valibot: `v.pipe(v.number(), v.integer(), v.minValue(${min}), v.maxValue(${max}))`,
    sury: `S.integer.with(S.gte, ${min}).with(S.lte, ${max})`,
    validator: `@IsInt() @Min(${min}) @Max(${max})`,
  }),
  boolean: () => ({
    ts: 'boolean',
    tt: 'Bool',
    zod: 'z.boolean()',
    arktype: "'boolean'",
    valibot: 'v.boolean()',
    sury: 'S.boolean',
    validator: '@IsBoolean()',
  }),
  enum: ({ values }) => ({
    ts: quoted(values, ' | '),
    tt: `Enum(${quoted(values)})`,
    zod: `z.enum([${quoted(values)}])`,
    arktype: `"${quoted(values, ' | ')}"`,
    valibot: `v.picklist([${quoted(values)}])`,
    sury: `S.union([${quoted(values)}])`,
    validator: `@IsIn([${quoted(values)}])`,
  }),
  list: () => ({
    ts: 'string[]',
    tt: 'ArrayRef(Str)',
    zod: 'z.array(z.string())',
    arktype: "'string[]'",
    valibot: 'v.array(v.string())',
    sury: 'S.array(S.string)',
    validator: '@IsArray() @IsString({ each: true })',
  }),
  nested: ({ nested: { name } }) => ({
    ts: name,
    validator: `@IsObject() @ValidateNested() @Type(() => ${name})`,
  }),
};

/** Where a library has no type of its own for a field, it spells it as TypeScript does. */
function typeOf(field, library) {
  const types = TYPES[field.kind](field);
  return types[library] ?? types.ts;
}

const wrapped = (field, library, optional) =>
  field.isOptional ? `${optional}(${typeOf(field, library)})` : typeOf(field, library);
const pair = (library, optional) => (field) => `${field.key}: ${wrapped(field, library, optional)},`;
const property = (field) => `${field.key}${field.isOptional ? '?' : '!'}: ${typeOf(field, 'ts')};`;

/** Gives a function from the classes to a program's source. */
const program =
  ({ head, member, declare, parser }) =>
  (classes) => {
    const body = (fields) => `\n${fields.map((field) => `  ${member(field)}\n`).join('')}`;
    const declarations = classes.map(({ name, fields }) => declare(name, body(fields)));
    const parsers = classes.map(({ name }) => `  ${parser(name)},\n`).join('');
    return [head, ...declarations, `export const parsers = [\n${parsers}];\n`].join('\n\n');
  };

const TT =
  "import { ArrayRef, Bool, Dict, Email, Enum, IntRange, IsoDateTime, Optional, Str, StrLength, Uuid } from '@tt/core';";
const byParse = (name) => `(body) => ${name}.parse(body)`;

const dicts = program({
  head: TT,
  member: pair('tt', 'Optional'),
  declare: (name, body) => `const ${name} = Dict({${body}}).strip();`,
  parser: byParse,
});

const models = (decorator) =>
  program({
    head: `${TT}\nimport { has, model, Model } from '@tt/decorators';`,
    member: (field) => `@has(${wrapped(field, 'tt', 'Optional')}) ${property(field)}`,
    declare: (name, body) => `${decorator}\nclass ${name} extends Model<${name}> {${body}}`,
    parser: byParse,
  });

const zod = (finish) =>
  program({
    head: "import * as z from 'zod';",
    member: pair('zod', 'z.optional'),
    declare: (name, body) => `const ${name} = z.object({${body}});\nconst ${name}Schema = ${finish(name)};`,
    parser: (name) => byParse(`${name}Schema`),
  });

const arktype = program({
  head: "import { type } from 'arktype';",
  member: (field) => `'${field.key}${field.isOptional ? '?' : ''}': ${typeOf(field, 'arktype')},`,
  declare: (name, body) => `const ${name} = type({${body}  '+': 'delete',\n});`,
  parser: (name) => `(body) => ${name}.assert(body)`,
});

const typia = program({
  head: "import typia, { type tags } from 'typia';",
  member: (field) => `${field.key}${field.isOptional ? '?' : ''}: ${typeOf(field, 'typia')};`,
  declare: (name, body) => `interface ${name} {${body}}`,
  parser: (name) => `typia.misc.createAssertClone<${name}>()`,
});

const valibot = program({
  head: "import * as v from 'valibot';",
  member: pair('valibot', 'v.optional'),
  declare: (name, body) => `const ${name} = v.object({${body}});`,
  parser: (name) => `(body) => v.parse(${name}, body)`,
});

const sury = program({
  head: "import * as S from 'sury';",
  member: pair('sury', 'S.optional'),
  declare: (name, body) => `const ${name} = S.schema({${body}});`,
  parser: (name) => `S.parseOrThrow(${name})`,
});

const classValidator = program({
  head: `import 'reflect-metadata';
import { Type } from 'class-transformer';
import { IsArray, IsBoolean, IsEmail, IsIn, IsInt, IsISO8601, IsObject, IsOptional, IsString, IsUUID, Length, Max, Min, ValidateNested } from 'class-validator';
import { parserOf } from '../../speed/libraries/class-validator.mjs';`,
  member: (field) =>
    `${field.isOptional ? '@IsOptional() ' : ''}${typeOf(field, 'validator')} ${property(field)}`,
  declare: (name, body) => `class ${name} {${body}}`,
  parser: (name) => `parserOf(${name})`,
});

const inBothDialects = (form, decorator) => [
  { entry: `tt, ${form}`, source: models(decorator), hasClasses: true },
  { entry: `tt, ${form}, legacy decorators`, source: models(decorator), hasClasses: true, dialect: 'legacy' },
];

export const PROGRAMS = [
  { entry: 'tt, `Dict`', source: dicts },
  ...inBothDialects('bare', "@model({ is: 'bare' })"),
  ...inBothDialects('frozen', '@model({ frozen: true })'),
  ...inBothDialects('default', '@model'),
  { entry: 'zod', source: zod((name) => name) },
  // Without `strict`, a schema that zod cannot compile would be timed as if it were compiled.
  { entry: 'zod, compiled', source: zod((name) => `z.compile(${name}, { strict: true })`) },
  { entry: 'arktype', source: arktype },
  { entry: 'typia', source: typia },
  { entry: 'valibot', source: valibot },
  { entry: 'sury', source: sury },
  { entry: 'class-validator', source: classValidator, hasClasses: true, dialect: 'legacy' },
];

/** Writes one program as JavaScript, and gives the name of its file in the scratch folder `app`. */
export function buildProgram({ entry, source, dialect = 'standard' }, classes) {
  const name = entry.match(/\w+/g).join('-');
  if (entry === 'typia') buildWithTypia(`app/${name}`, source(classes));
  else writeScratch(`app/${name}.mjs`, transpile(source(classes), dialect));
  return `${name}.mjs`;
}
