// Models as other tools see them: Node's inspector, Vue, JSON Schema validators and the other tt packages.
import { inspect } from 'node:util';
import { ArrayRef, Int, Obj, Optional, PositiveInt, Str, toJSONSchema } from '@tt/core';
import { COERCE, currentLinker, makeParse, settings, TEXT } from '@tt/core/internal';
import { assign, clear, has, model, Model, write } from '@tt/decorators';
import { addModelStatic, descriptionOf } from '@tt/decorators/internal';
import Ajv from 'ajv/dist/2020';
import { computed, reactive } from 'vue';

@model
class Line extends Model<Line> {
  @has(PositiveInt) qty = 1;
}

@model({ strict: true })
class Cart extends Model<Cart> {
  @has(Str, { initArg: 'owner_name' }) owner!: string;
  @has(Optional(Str)) note?: string;
  @has(Int, { is: 'rwp', default: 0, coerce: true }) total!: number;
  @has(ArrayRef(Line)) lines: Line[] = [];
  @has(Optional(Str), { hidden: true }) token?: string;
  @has(Optional(() => Cart), { initArg: null }) next?: Cart;
}

@model
class Quick extends Model<Quick> {
  @has(Int) accessor n = 1;
  @has(Str, { hidden: true }) accessor token = 'secret';
  @has(Int, { lazy: true, default: () => 2 }) later!: number;
}

@model
class Failure extends Error {
  @has(Optional(Obj)) detail?: object;
  @has(Int) status = 500;
}

const flat = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

describe('console.log', () => {
  test('shows values and the class, and nothing hidden or unset', () => {
    const cart = new Cart({ owner_name: 'a', token: 't', lines: [{}] });
    expect(flat(cart)).toBe("Cart { owner: 'a', total: 0, lines: [ Line { qty: 1 } ] }");
  });

  test('shows accessors, and builds no lazy attribute', () => {
    expect(flat(new Quick())).toBe('Quick { n: 1 }');
  });

  test('stops at a cycle', () => {
    const cart = new Cart({ owner_name: 'a' });
    cart.next = cart;
    expect(flat(cart)).toContain('next: [Circular *1]');
  });

  test("keeps an error's stack", () => {
    expect(inspect(new Failure())).toMatch(/tools\.test\.ts[^]*status: 500/);
  });
});

describe("inside Vue's reactive", () => {
  test('writes are checked, and seen by what depends on them', () => {
    const cart = reactive(new Cart({ owner_name: 'a', lines: [{}] }));
    const sum = computed(() => cart.total + cart.lines[0].qty);
    expect(sum.value).toBe(1);
    cart.lines[0].qty = 2;
    expect(sum.value).toBe(2);
    write(cart, 'total', '10');
    expect(sum.value).toBe(12);
    expect(() => (cart.lines[0].qty = 0)).toThrow('PositiveInt');
    expect(sum.value).toBe(12);
  });

  test('an optional attribute is seen to come and go', () => {
    const cart = reactive(new Cart({ owner_name: 'a' }));
    const keys = computed(() => Object.keys(cart).join());
    expect(keys.value).toBe('owner,total,lines');
    assign(cart, { note: 'n' });
    expect(keys.value).toBe('owner,note,total,lines');
    clear(cart, 'note');
    expect(keys.value).toBe('owner,total,lines');
  });

  test('accessors and lazy attributes work too', () => {
    const quick = reactive(new Quick());
    const sum = computed(() => quick.n + quick.later);
    expect(sum.value).toBe(3);
    quick.n = 5;
    expect(sum.value).toBe(7);
  });
});

describe('JSON Schema', () => {
  test("of input has its keys, its defaults and each attribute's own coercions", () => {
    const schema = toJSONSchema(Cart, { io: 'input' });
    expect(Object.keys(schema.properties)).toEqual(['owner_name', 'note', 'total', 'lines', 'token']);
    expect(schema).toMatchObject({ required: ['owner_name'], properties: { total: { default: 0 } } });
    const accepts = new Ajv({ strict: false }).compile(schema);
    const changes = [
      {},
      { total: '3' },
      { lines: [{}] },
      { lines: [{ qty: '3' }] },
      { next: {} },
      { note: null },
    ];
    const inputs = changes.map((change) => ({ owner_name: 'a', ...change }));
    expect(inputs.map((input) => accepts(input))).toEqual([true, true, true, false, false, false]);
    expect(inputs.map((input) => Cart.safeParse(input).ok)).toEqual([true, true, true, false, false, false]);
  });

  test('of output describes the JSON of an instance', () => {
    const schema = toJSONSchema(Cart);
    expect(Object.keys(schema.properties)).toEqual(['owner', 'note', 'total', 'lines', 'next']);
    expect(schema).toMatchObject({
      required: ['owner', 'total', 'lines'],
      properties: { next: { $ref: '#' } },
    });
  });
});

describe('for other packages', () => {
  test('in text mode an unset coerce is true, in nested models too', () => {
    const parse = makeParse(currentLinker().parser(descriptionOf(Cart).def, COERCE | TEXT), '');
    expect(parse({ owner_name: 'a', lines: [{ qty: '2' }] }).lines[0].qty).toBe(2);
  });

  test('a static reaches every model, whenever it is declared', () => {
    addModelStatic('describeYourself', function () {
      return this.name;
    });
    @model
    class Later {}
    expect([Cart, Failure, Later].map((each) => each.describeYourself())).toEqual([
      'Cart',
      'Failure',
      'Later',
    ]);
    expect([Cart, Failure, Later].filter((each) => !Object.hasOwn(each, 'describeYourself'))).toEqual([]);
  });
});

test('a constructor is generated code, unless compiling is off', () => {
  let stack = '';
  @model
  class Traced {
    @has(Int, { default: () => ((stack = new Error().stack), 1) }) n!: number;
  }
  new Traced();
  expect(stack.includes('buildTraced')).toBe(settings.compile);
});

test('two copies of the packages understand each other’s models', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@tt/decorators')));
  expect(other.model).not.toBe(model);
  @other.model
  class Gift extends Cart {
    @other.has(Line) extra!: Line;
  }
  const gift = Gift.parse({ owner_name: 'a', extra: {} });
  expect(other.toPlain(gift)).toEqual({ owner_name: 'a', total: 0, lines: [], extra: { qty: 1 } });
  expect(() => other.write(gift.extra, 'qty', 0)).toThrow('Line.qty');
});

test('a rule that is inherited from another copy of the packages reports a lazy default that is refused', () => {
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@tt/decorators')));
  @other.model
  class Parcel extends other.Model {
    @other.has(Int, { lazy: true, default: () => 0.5 }) weight!: number;
    @other.rule() isLight() {
      return this.weight < 9;
    }
  }
  @model
  class Letter extends Parcel {}
  expect(Letter.safeParse({}).issues).toMatchObject([{ path: ['weight'], code: 'type' }]);
});

test('a model can be declared in a process whose list of classes an earlier release made', () => {
  const key = Symbol.for('tt.modelStatics');
  const own = globalThis[key];
  const classes = new Set();
  globalThis[key] = { statics: new Map(), classes };
  let other;
  jest.isolateModules(() => (other = jest.requireActual('@tt/decorators')));
  globalThis[key] = own;
  @other.model
  class Box {}
  expect([...classes].map((each) => each.deref())).toEqual([Box]);
});
