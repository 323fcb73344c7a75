// Nesting, writes and signatures, in a program that needs no global but the language's own and relies on no name.
// Its classes have names that minifiers give, and the two that `boxOf` makes share one.
import { ArrayRef, Dict, Int, Optional, PositiveInt, Str, toJSONSchema, toType } from '@tt/core';
import { assign, has, model, Model, rule, signature, signatureFor, toPlain } from '@tt/decorators';

@model
class $ {
  @has(Str) name = 'Ann';
}

@model({ coerce: true })
class Лошадь extends Model<Лошадь> {
  @has(PositiveInt) age: any;
  @has(Optional($)) owner: any;
  @has(ArrayRef(() => Лошадь)) foals: any = [];

  @rule({ uses: ['age', 'foals'] }) isOldest() {
    return this.foals.every((foal) => foal.age < this.age);
  }

  @signatureFor({ positional: [Int, { isa: Int, default: 1 }], returns: PositiveInt })
  ageIn(years: any, scale?: any) {
    return (this.age + years) * scale;
  }
}

@signatureFor([() => Лошадь])
class Stable {
  horse: any;
  constructor(horse: any) {
    this.horse = horse;
  }
}

@model
class Refusal extends Error {
  @has(Int) status = 400;
}

function boxOf(type: any) {
  @model
  class Box {
    @has(type) item: any;
  }
  return Box;
}

/** What an action gives, or the paths and codes of its issues. */
function outcomeOf(action: () => unknown) {
  try {
    return action();
  } catch (error: any) {
    if (error.name !== 'ValidationError') throw error;
    return error.issues.map(({ path, code }) => `${path.join('.')}:${code}`);
  }
}

export async function outcomes() {
  const mare = new Лошадь({ age: '7', owner: {}, foals: [{ age: 1 }] } as any);
  const Boxes = Dict({ a: boxOf(Int), b: boxOf(Str) });
  const actions = {
    nesting: () => [toPlain(mare), mare.owner instanceof $, mare.foals[0] instanceof Лошадь],
    'bad nesting': () => Лошадь.parse({ age: 3, owner: { name: 1 }, foals: [{ age: 0.5 }, {}] }),
    'a broken rule': () => Лошадь.parse({ age: 1, foals: [{ age: 2 }] }),
    'a write': () => [(mare.age = '8'), mare.age],
    'a bad write': () => (mare.foals[0].age = 'old'),
    'half a write': () => [outcomeOf(() => assign(mare, { age: 9, owner: 1 } as any)), mare.age],
    'a method': () => mare.ageIn(2),
    'a bad argument': () => mare.ageIn('2'),
    'another base': () => [
      new Refusal() instanceof Error,
      outcomeOf(() => toType(Refusal).parse({ status: 'x' })),
    ],
    'a constructor': () => new Stable({ age: 2 }).horse instanceof Лошадь,
    'a function': () => signature({ named: { by: $ } }, ({ by }) => by.name)({ by: {} }),
    'classes with one name': () => Boxes.parse({ a: { item: 1 }, b: { item: 2 } }),
    'their schemas': () => Object.values(toJSONSchema(Boxes).$defs!).map((each) => each.properties.item.type),
  };
  const all = Object.entries(actions).map(([title, action]) => [title, outcomeOf(action)]);
  return { ...Object.fromEntries(all), waiting: (await toType($).parseAsync({ name: 'Bo' })).name };
}
