// What a careful programmer would write without a library. It says nothing of what was wrong.
import { ZIP } from '../inputs.mjs';

const isObject = (value) => typeof value === 'object' && value !== null;
const isStatus = (value) =>
  value === 'new' || value === 'paid' || value === 'shipped' || value === 'cancelled';

const isCustomer = (value) =>
  isObject(value) && typeof value.name === 'string' && typeof value.zip === 'string' && ZIP.test(value.zip);

const isLine = (value) =>
  isObject(value) &&
  typeof value.sku === 'string' &&
  Number.isInteger(value.quantity) &&
  value.quantity > 0 &&
  Number.isFinite(value.price);

function isOrder(value) {
  if (!isObject(value) || !Number.isInteger(value.id) || !isStatus(value.status)) return false;
  if (typeof value.note !== 'string' || typeof value.gift !== 'boolean') return false;
  if (!isCustomer(value.customer) || !Array.isArray(value.lines)) return false;
  for (let index = 0; index < value.lines.length; index++) if (!isLine(value.lines[index])) return false;
  return true;
}

function isTree(value) {
  if (!isObject(value) || !Number.isFinite(value.value) || !Array.isArray(value.children)) return false;
  for (let index = 0; index < value.children.length; index++)
    if (!isTree(value.children[index])) return false;
  return true;
}

function parseQuery({ page, limit, minPrice, inStock, search }) {
  const query = { page: +page, limit: +limit, minPrice: +minPrice, inStock: inStock === 'true', search };
  const hasNumbers =
    Number.isInteger(query.page) && Number.isInteger(query.limit) && Number.isFinite(query.minPrice);
  if (hasNumbers && (query.inStock || inStock === 'false') && typeof search === 'string') return query;
  throw new TypeError('Not a query');
}

class Customer {
  constructor({ name, zip }) {
    this.name = name;
    this.zip = zip;
  }
}

class Line {
  constructor({ sku, quantity, price }) {
    this.sku = sku;
    this.quantity = quantity;
    this.price = price;
  }
}

class Order {
  constructor(value) {
    if (!isOrder(value)) throw new TypeError('Not an order');
    this.id = value.id;
    this.status = value.status;
    this.note = value.note;
    this.gift = value.gift;
    this.customer = new Customer(value.customer);
    this.lines = value.lines.map((line) => new Line(line));
  }
}

class Desk {
  book(count, label, urgent) {
    if (!Number.isSafeInteger(count)) throw new TypeError('count must be an integer');
    if (typeof label !== 'string') throw new TypeError('label must be a string');
    if (typeof urgent !== 'boolean') throw new TypeError('urgent must be a boolean');
    return urgent ? count : label.length;
  }
}

export const entries = {
  'check-order': { 'hand-written': () => isOrder },
  'parse-query': { 'hand-written': () => parseQuery },
  'check-tree': { 'hand-written': () => isTree },
  'build-order': { 'hand-written': () => (value) => new Order(value) },
  signature: {
    'hand-written'() {
      const desk = new Desk();
      return (args) => desk.book(args[0], args[1], args[2]);
    },
  },
};
