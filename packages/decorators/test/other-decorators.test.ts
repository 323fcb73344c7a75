// Attributes that other code decorates too. MobX has standard decorators only.
import { ArrayRef, Int, MapRef, NonEmptyStr, Optional, Str } from '@tt/core';
import { assign, copyWith, has, model, Model, revalidate, rule, toPlain } from '@tt/decorators';
import lodash from 'lodash';
import {
  autorun,
  configure,
  isObservable,
  makeObservable,
  observable,
  observableRef,
  runInAction,
} from 'mobx';
import { issuesFrom } from './behaviour/outcomes';

let isStandard = false;
class Probe {
  @((_, context) => void (isStandard = typeof context === 'object'))
  method() {}
}
void Probe;

configure({ enforceActions: 'never' });

/** What a MobX reaction sees of a value, from now on. */
function watch(read) {
  const seen: unknown[] = [];
  autorun(() => seen.push(read()));
  return seen;
}

(isStandard ? describe : describe.skip)("MobX's @observable", () => {
  function declare() {
    @model
    class Store extends Model {
      @observable @has(Int, { coerce: true }) accessor above = 1;
      @has(Int, { coerce: true }) @observable accessor below = 1;
      @observable @has(ArrayRef(Int)) accessor list: number[] = [];
      @observable @has(MapRef(Str, Int)) accessor map = new Map();

      @rule({ uses: ['above', 'below'] })
      isSmall() {
        return this.above + this.below < 100;
      }
    }
    return Store as any;
  }

  test.each(['above', 'below'])('sees the checked writes, when it is %s @has', (key) => {
    const store = new (declare())({ [key]: '2' });
    const seen = watch(() => store[key]);
    store[key] = '3';
    expect(issuesFrom(() => (store[key] = 'x'))).toEqual([`${key}:type`]);
    assign(store, { [key]: 4 });
    expect(seen).toEqual([2, 3, 4]);
  });

  test('makes collections observable, and they still pass', () => {
    const store = new (declare())({ list: [1] });
    const seen = watch(() => store.list.length + store.map.size);
    store.list.push(2);
    store.map = new Map([['a', 1]]);
    expect([seen, isObservable(store.map), revalidate(store)]).toEqual([[1, 2, 3], true, []]);
    expect(JSON.parse(JSON.stringify(store)).list).toEqual([1, 2]);
  });

  test('may observe a frozen value by reference, and may not make it changeable', () => {
    @model
    class Lists extends Model {
      @observable @has(Optional(ArrayRef(Int)), { frozen: true }) accessor deep;
      @observableRef @has(ArrayRef(Int), { frozen: true }) accessor whole = [1];
    }
    const mistake = /Lists\.deep is frozen, but its setter keeps a copy that can be changed/;
    expect(() => new Lists({ deep: [1] })).toThrow(mistake);
    const lists = new Lists({});
    expect(() => (lists.deep = [1])).toThrow(mistake);
    const seen = watch(() => lists.whole);
    lists.whole = [2];
    expect([lists.deep, seen]).toEqual([undefined, [[1], [2]]]);
    expect(() => lists.whole.push(3)).toThrow(TypeError);
  });

  test('sees nothing of a write in an action that a rule refuses', () => {
    const store = new (declare())();
    const seen = watch(() => store.above);
    expect(issuesFrom(() => runInAction(() => (store.above = 500)))).toEqual([':custom']);
    expect(new Set(seen)).toEqual(new Set([1]));
  });

  test('works in a subclass and in what copyWith gives, and a clone is apart from it', () => {
    @model
    class Shop extends declare() {}
    const shop: any = copyWith(new Shop({ above: 5 }), { below: 6 });
    const seen = watch(() => shop.above + shop.below);
    shop.above = 7;
    lodash.clone(shop).above = 8;
    expect(seen).toEqual([11, 13]);
  });
});

describe("MobX's makeObservable", () => {
  function declare(options) {
    @model(options)
    class Store extends Model {
      @has(Int) n = 1;
      @has(Optional(Int)) unset;
      other = 0;

      constructor(args) {
        super(args);
        makeObservable<any>(this, { n: observable, other: observable });
      }
    }
    return Store;
  }

  test('sees checked writes, where its properties can be replaced', () => {
    configure({ safeDescriptors: false });
    try {
      const store = new (declare({}))({ n: 2 });
      const seen = watch(() => store.n + store.other);
      store.n = 3;
      store.other = 10;
      expect(issuesFrom(() => (store.n = 1.5))).toEqual(['n:type']);
      expect([seen, toPlain(store)]).toEqual([[2, 3, 13], { n: 3 }]);
    } finally {
      configure({ safeDescriptors: true });
    }
  });

  test('is otherwise an error that names the ways out, or sees a bare attribute', () => {
    expect(() => new (declare({}))({})).toThrow(/Store\.n cannot be guarded.*safeDescriptors/);
    const store = new (declare({ is: 'bare' }))({ n: 2 });
    const seen = watch(() => store.n);
    assign(store, { n: 3 });
    expect(seen).toEqual([2, 3]);
  });
});

test('a legacy decorator that gives a field a getter and setter keeps the value', () => {
  const written: unknown[] = [];
  const values = new WeakMap();
  // The legacy dialect calls decorators like this, and assigns fields.
  class Raw extends Model {
    constructor(args) {
      super(args);
      Object.assign(this, { first: 1, second: 1 });
    }
  }
  const tracked = (key) =>
    Object.defineProperty(Raw.prototype, key, {
      configurable: true,
      get() {
        return values.get(this)?.[key];
      },
      set(value) {
        written.push(value);
        values.set(this, { ...values.get(this), [key]: value });
      },
    });
  tracked('first');
  has(Int)(Raw.prototype, 'first');
  has(Int)(Raw.prototype, 'second');
  tracked('second');
  const pair: any = new (model(Raw))({ second: 2 });
  pair.first = 3;
  pair.second = 4;
  expect(issuesFrom(() => (pair.first = 'x'))).toEqual(['first:type']);
  expect([{ ...pair }, written]).toEqual([{ first: 3, second: 4 }, [1, 1, 2, 3, 4]]);
});

test('an assign is undone if another setter throws half-way', () => {
  const refusesTwo = (target, context, descriptor?) => {
    const { get, set } = descriptor ?? target;
    return {
      get,
      set(value) {
        if (value === '2') throw new RangeError('not two');
        set.call(this, value);
      },
    };
  };
  @model
  class Pair extends Model {
    @has(Int) a = 1;
    @refusesTwo @has(NonEmptyStr) accessor b = '1';
  }
  const pair = new Pair();
  expect(() => assign(pair, { a: 2, b: '2' })).toThrow('not two');
  expect(toPlain(pair)).toEqual({ a: 1, b: '1' });
});
