import Ajv from 'ajv/dist/2020';
import { DefinitionError, Int, Nullable, Str, toJSONSchema } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

test('the schema of input allows the nulls and blanks that count as not given, and no others', () => {
  @model({ nulls: 'missing' })
  class Profile extends Model<Profile> {
    @has(Str) name!: string;
    @has(Int) level = 1;
    @has(Nullable(Int), { coerce: true }) age: number | null = null;
  }
  @model({ coerce: true })
  class Page extends Model<Page> {
    @has(Int) name!: number;
    @has(Int) level = 1;
  }
  for (const Class of [Profile, Page]) {
    const conforms = new Ajv().compile(toJSONSchema(Class, { io: 'input' }));
    for (const key of ['name', 'level', 'age']) {
      for (const value of [null, '', 1]) {
        const input = { name: '1', [key]: value };
        expect([input, conforms(input)]).toEqual([input, Class.safeParse(input).ok]);
      }
    }
  }
});

test('a subclass inherits nulls, and can go back to keeping them', () => {
  @model({ nulls: 'missing' })
  class Base extends Model<Base> {
    @has(Int) level = 1;
  }
  @model
  class Same extends Base {}
  @model({ nulls: 'keep' })
  class Exact extends Base {}
  expect([Same, Exact].map((Class) => Class.safeParse({ level: null }).ok)).toEqual([true, false]);
});

test('another value of nulls is a mistake', () => {
  expect(() => {
    @model({ nulls: true as any })
    class Wrong {}
    return Wrong;
  }).toThrow(DefinitionError);
});
