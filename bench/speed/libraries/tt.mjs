import {
  Any,
  ArrayRef,
  Bool,
  configure,
  Dict,
  Email,
  Enum,
  HttpUrl,
  Int,
  IsoDateTime,
  Literal,
  Num,
  PositiveInt,
  Slurpy,
  Str,
  StrMatch,
  Union,
  Uuid,
} from '@tt/core';
import { EVENT_KINDS, readingShape, STATUSES, wideShape, ZIP } from '../inputs.mjs';
import { asserting } from '../verify.mjs';

// A checkout that is compared with this one may be older than `encode`, and a named import would then fail.
const { encode } = await import('@tt/core');

const open = (shape) => Dict(shape, Slurpy(Any));
const stripping = (shape) => Dict(shape).strip();

const order = (object) =>
  object({
    id: Int,
    status: Enum(STATUSES),
    note: Str,
    gift: Bool,
    customer: object({ name: Str, zip: StrMatch(ZIP) }),
    lines: ArrayRef(object({ sku: Str, quantity: PositiveInt, price: Num })),
  });

const event = (object) =>
  Union(...EVENT_KINDS.map((kind) => object({ kind: Literal(kind), at: Int, [`${kind}Data`]: Str })));

const checking = (type) => (value) => type.check(value);
const parsing = (type) => (value) => type.parse(value);

const building = (file) => async () => {
  const { Order } = await import(`../../.tmp/classes/${file}.mjs`);
  return (value) => new Order(value);
};

const encoding = (file) => async () => {
  const { Order } = await import(`../../.tmp/classes/${file}.mjs`);
  return Object.assign((value) => encode(Order, value), { prepare: (input) => new Order(input) });
};

const inEachForm = (entryOf) =>
  Object.fromEntries(
    ['bare', 'frozen', 'accessor', 'guarded'].flatMap((form) => [
      [`tt, ${form}`, entryOf(`${form}-standard`)],
      [`tt, ${form}, legacy decorators`, entryOf(`${form}-legacy`)],
    ]),
  );

const calling = (file) => async () => {
  const { Desk } = await import(`../../.tmp/classes/${file}.mjs`);
  const desk = new Desk();
  return (args) => desk.book(args[0], args[1], args[2]);
};

const reading = (object) => readingShape(object, { string: Str, number: Num, boolean: Bool });

export const entries = {
  'parse-safe': { tt: () => parsing(reading(stripping)) },
  'parse-strict': { tt: () => parsing(reading(Dict)) },
  'assert-loose': { tt: () => asserting(checking(reading(open))) },
  'assert-strict': { tt: () => asserting(checking(reading(Dict))) },
  'check-order': { tt: () => checking(order(open)) },
  'parse-query': {
    tt: () => parsing(stripping({ page: Int, limit: Int, minPrice: Num, inStock: Bool, search: Str })),
  },
  'list-issues': {
    tt() {
      const Order = order(open);
      return (value) => Order.validate(value).map((issue) => issue.message);
    },
  },
  'parse-order': { tt: () => parsing(order(stripping)) },
  'check-formats': {
    tt: () => checking(open({ id: Uuid, email: Email, joined: IsoDateTime, page: HttpUrl })),
  },
  'check-union': { tt: () => checking(event(open)) },
  'parse-union': { tt: () => parsing(event(stripping)) },
  'check-wide': { tt: () => checking(open(wideShape({ string: Str, number: Num, boolean: Bool }))) },
  'check-tree': {
    tt() {
      const Tree = open({ value: Num, children: ArrayRef(() => Tree) });
      return checking(Tree);
    },
  },
  'build-order': inEachForm(building),
  'encode-order': {
    ...inEachForm(encoding),
    'tt, `Dict`'() {
      const Order = order(Dict);
      return (value) => encode(Order, value);
    },
  },
  signature: { tt: calling('desk-standard'), 'tt, legacy decorators': calling('desk-legacy') },
  interpreted: {
    'tt, interpreted'() {
      configure({ compile: false });
      return checking(order(open));
    },
  },
};
