import {
  ArrayRef,
  Dict,
  Enum,
  InstanceOf,
  Int,
  library,
  Registry,
  registry,
  Standard,
  Str,
  t,
  toType,
} from '@tt/core';
import { CLASS_TYPE, isOptional, lookupDef, slurped, wrap } from '@tt/core/internal';

const Farm = library('Farm', { Tag: Enum('a', 'b'), Herd: Int });
const { Tag, Herd } = Farm.exports;

describe('a registry', () => {
  test('starts empty, and says how to get the catalogue', () => {
    const names = new Registry();
    expect(() => names.lookup('Int')).toThrow('addTypes(Standard)');
    for (const name of ['Int', 'Map', 'Standard::Int', 'Farm::Tag'])
      expect(names.simpleLookup(name)).toBeUndefined();
    expect(names.addTypes(Standard).lookup('Map[Str,Enum[a]]').check({ key: 'a' })).toBe(true);
  });

  test("takes some of a library's types, under other names", () => {
    const known = (options, ...names) =>
      names.map((name) => new Registry().addTypes(Farm, options).simpleLookup(name));
    expect(known({}, 'Tag', 'Farm::Herd')).toEqual([Tag, Herd]);
    expect(known({ only: ['Tag'] }, 'Tag', 'Herd')).toEqual([Tag, undefined]);
    expect(known({ prefix: 'My', rename: { Tag: 'Label' } }, 'MyHerd', 'Label', 'Tag')).toEqual([
      Herd,
      Tag,
      undefined,
    ]);
    expect(() => known({ only: ['Herds'] }, 'Tag')).toThrow('has no type "Herds"; did you mean "Herd"?');
    expect(() => known({ prefx: 'My' }, 'Tag')).toThrow('did you mean "prefix"?');
  });

  test('keeps the parameters of a type that it renames', () => {
    const names = new Registry().addTypes(Standard, { prefix: 'T' }).aliasType('TDict', 'Shape');
    expect(names.lookup('Shape[a=>TEnum[x],b=>TIntRange[1,2,1]]').check({ a: 'x', b: 2 })).toBe(true);
  });

  test('adds a type by its own name or another, and aliases any text', () => {
    const names = new Registry().addType(Tag).addType(ArrayRef, 'List').aliasType('List[Tag]', 'Tags');
    expect(names.simpleLookup('Tags')!.equals(ArrayRef(Tag))).toBe(true);
    expect(names.simpleLookup('List[Tag]')).toBeUndefined();
    expect(() => names.addType(ArrayRef(Int))).toThrow('needs a name');
    for (const name of ['a b', 'slurpy', 'true', '1st'])
      expect(() => names.addType(Int, name)).toThrow('needs a name');
  });

  test('refuses a second meaning for a name, and then adds nothing', () => {
    const names = new Registry().addType(Str, 'Herd').addType(Str, 'Herd');
    expect(() => names.addTypes(Farm)).toThrow('Herd already means something else');
    expect(names.simpleLookup('Tag')).toBeUndefined();
  });

  test('knows a class in each of its spellings', () => {
    class Goat {}
    const names = Registry.for({}).addClass(Goat).addClass(Map);
    for (const text of ['Goat::', 'Goat', 'InstanceOf[Goat]', InstanceOf(Goat, Map).name]) {
      expect([new Goat(), {}].map(names.lookup(text).check)).toEqual([true, false]);
    }
    expect(() => names.addClass({} as any)).toThrow('addClass needs a class');
  });

  test('knows a class that offers a type by that type', () => {
    class Barn {
      static [CLASS_TYPE] = Dict({ size: Int }).named('Barn');
    }
    const type = ArrayRef(Barn);
    expect(Registry.for({}).addClass(Barn).lookup(type.name).equals(type)).toBe(true);
    expect(new Registry().addType(Barn).lookup('Barn')).toBe(toType(Barn));
  });
});

describe('the default registry', () => {
  test('is where t looks', () => {
    registry.addType(Int, 'Acres');
    expect(t('Acres')).toBe(Int);
    expect(registry.lookup('Farm::Tag')).toBe(Tag);
    expect(() => t('Tag')).toThrow('unknown type');
  });

  test("does not let the catalogue's names change", () => {
    expect(() => registry.addType(Str, 'Int')).toThrow('Int already means something else');
    expect(registry.addTypes(Standard).lookup('Int')).toBe(Int);
  });

  test('is shared with another copy of the package', async () => {
    let other: any;
    await jest.isolateModulesAsync(async () => void (other = await import('@tt/core')));
    expect(other.Int).not.toBe(Int);
    expect(other.registry).toBe(registry);
    expect(other.Registry.for(Farm)).toBe(Registry.for(Farm));
    registry.addTypes(other.library('Mill', { Flour: other.Str }, { extends: [other.Standard, Standard] }));
    expect(t('Mill::Dict[a=>Flour,b=>Mill::Enum[x]]').check({ a: '', b: 'x' })).toBe(true);
  });
});

test.each([class Owner {}, 'file:///owner.js'])(
  "an owner's registry hides names for that owner alone",
  (owner) => {
    Registry.for(owner).addType(Int, 'Email');
    expect(Registry.for(owner).lookup('ArrayRef[Email]').check([1])).toBe(true);
    expect(t('Email').check(1)).toBe(false);
    registry.addType(Str, 'AddedAfter');
    expect(Registry.for(owner).lookup('AddedAfter')).toBe(Str);
  },
);

describe('text in a declaration', () => {
  const declare = (text, owner?) => wrap(lookupDef(text, owner));

  test('shows bad syntax and near misses at once', () => {
    expect(() => declare('Maybe[Later::')).toThrow('column 14');
    expect(() => declare('ArrayRef[Strr]')).toThrow('did you mean "Str"?');
    expect(() => declare('PostiveIntt')).toThrow('did you mean "PositiveInt"?');
  });

  test('shows Optional and Slurpy before the names inside are known', () => {
    expect(isOptional(lookupDef('Optional[Unheard::]'))).toBe(true);
    expect(slurped(lookupDef('slurpy ArrayRef[Unheard]'))).toBeDefined();
  });

  test('waits until first use for a name', () => {
    const types = ['Maybe[User::]', 'User', 'InstanceOf["User"]'].map((text) => declare(text));
    expect(() => types[0].check(1)).toThrow('column 7: unknown class "User::"');
    class User {}
    registry.addClass(User);
    for (const type of types) expect([new User(), {}].map(type.check)).toEqual([true, false]);
  });

  test('takes Item for a class that is registered later, and not for anything', () => {
    const owner = {};
    const type = declare('ArrayRef[Item]', () => owner);
    Registry.for(owner).addClass(class Item {});
    expect(type.check([1])).toBe(false);
  });

  test('lets the owner name itself, and hide a name of the default registry afterwards', () => {
    const declared: { owner?: object } = {};
    registry.addType(Str, 'Badge');
    const type = declare('Tuple[Tree::,Tree,Badge]', () => declared.owner);
    class Tree {}
    Registry.for((declared.owner = Tree)).addType(Int, 'Badge');
    expect(type.check([new Tree(), new Tree(), 1])).toBe(true);
    expect(type.check([new Tree(), {}, 1])).toBe(false);
  });

  test("keeps the catalogue's meaning in a class of the same name, unless its registry has another", () => {
    class Email {}
    expect(declare('Email', () => Email).check('a@example.com')).toBe(true);
    Registry.for(Email).addType(Int, 'Email');
    expect(declare('Email', () => Email)).toBe(Int);
  });
});
