// The source of a project of many models, each of eight fields, in each library's terms. Four in five hold the
// model before them, alone and in a list.
const FIELDS = [
  { key: 'id', ts: 'number', tt: 'PositiveInt', zod: 'z.int().positive()', sample: '1' },
  { key: 'name', ts: 'string', tt: 'NonEmptyStr', zod: 'z.string().min(1)', sample: "'a'" },
  { key: 'state', ts: "'on' | 'off'", tt: "Enum('on', 'off')", zod: "z.enum(['on', 'off'])", sample: "'on'" },
  { key: 'active', ts: 'boolean', tt: 'Bool', zod: 'z.boolean()', sample: 'true' },
  { key: 'tags', ts: 'string[]', tt: 'ArrayRef(Str)', zod: 'z.array(z.string())', sample: '[]' },
  {
    key: 'note',
    optional: true,
    ts: 'string',
    tt: 'Optional(Str)',
    zod: 'z.string().optional()',
    sample: "'b'",
  },
];

function fieldsOf(index) {
  const [ts, tt, zod] = index % 5 === 0 ? ['number', 'Num', 'z.number()'] : Array(3).fill(`M${index - 1}`);
  const nested = [
    { key: 'main', optional: true, ts, tt: `Optional(${tt})`, zod: `${zod}.optional()`, sample: 'undefined' },
    { key: 'parts', ts: `${ts}[]`, tt: `ArrayRef(${tt})`, zod: `z.array(${zod})`, sample: '[]' },
  ];
  // With keys of its own, no model can reuse the type checker's work on another.
  return [...FIELDS, ...nested].map((field) => ({ ...field, key: field.key + index }));
}

const pairs = (fields, value) => `{ ${fields.map((field) => `${field.key}: ${field[value]}`).join(', ')} }`;
const TYPES = 'ArrayRef, Bool, Enum, NonEmptyStr, Num, Optional, PositiveInt, Str';

const STYLES = {
  models: {
    imports: `import { ${TYPES} } from '@tt/core';\nimport { has, model, Model } from '@tt/decorators';`,
    declare(name, fields) {
      const members = fields.map(
        ({ key, optional, ts, tt }) => `  @has(${tt}) ${key}${optional ? '?' : '!'}: ${ts};`,
      );
      return `@model\nexport class ${name} extends Model<${name}> {\n${members.join('\n')}\n}`;
    },
    make: (name, sample) => `new ${name}(${sample})`,
  },
  dicts: {
    imports: `import { Dict, type Infer, ${TYPES} } from '@tt/core';`,
    declare: (name, fields) =>
      `export const ${name} = Dict(${pairs(fields, 'tt')});\nexport type ${name} = Infer<typeof ${name}>;`,
    make: (name, sample) => `${name}.parse(${sample} satisfies ${name})`,
  },
  zod: {
    imports: "import * as z from 'zod';",
    declare: (name, fields) =>
      `export const ${name} = z.object(${pairs(fields, 'zod')});\nexport type ${name} = z.infer<typeof ${name}>;`,
    make: (name, sample) => `${name}.parse(${sample} satisfies ${name})`,
  },
};

/** A project of models without the library, which leaves what the compiler's own code for decorators costs. */
export function hollow(source) {
  const types = TYPES.replaceAll(',', ' = nothing,');
  const stubs = `const nothing = () => {};\nconst has = () => nothing, model = nothing, ${types} = nothing;`;
  return source.replace(STYLES.models.imports, `${stubs}\nclass Model {}`);
}

/** A project of models in which `@has` takes anything, which leaves what the type checker spends on any decorator. */
export function untyped(source) {
  const stub = 'declare const has: (isa: unknown) => (target: unknown, context: unknown) => void;';
  return `${source.replace('{ has, ', '{ ')}\n${stub}`;
}

/** TypeScript that declares `count` models, and uses the last `used`: from a typed literal, and from input. */
export function projectSource(style, count, used = count) {
  const { imports, declare, make } = STYLES[style];
  const models = Array.from({ length: count }, (_, index) => {
    const [name, fields] = [`M${index}`, fieldsOf(index)];
    const uses = [
      `export const made${index}: ${name} = ${make(name, pairs(fields, 'sample'))};`,
      `export const read${index} = (input: unknown): number => ${name}.parse(input).id${index};`,
    ];
    return [declare(name, fields), ...(index >= count - used ? uses : [])].join('\n');
  });
  return [imports, ...models].join('\n\n');
}
