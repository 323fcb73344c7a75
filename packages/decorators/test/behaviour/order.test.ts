// The order of construction in docs/models.md, and what a failure at each step leaves out.
import { Int, Optional, Str } from '@tt/core';
import { has, model, Model, rule } from '@tt/decorators';
import { issuesFrom, issuesIn } from './outcomes.js';

const log = [];

function note(step, value) {
  log.push(step);
  return value;
}

@model
class Part extends Model<Part> {
  BUILD() {
    log.push('nested BUILD');
  }
}

@model
class Base extends Model<Base> {
  @has(Int, { default: (self) => note('default', self.size) }) copy!: number;
  @has(Int.where((size) => note('type', size > 0)), { trigger: () => log.push('trigger') })
  size = note('initialiser', 1);

  @rule({ uses: ['size'] })
  isSmall() {
    if (this.size === 99) throw new Error('out of order');
    return note('rule', this.size < 10);
  }

  BUILD() {
    log.push('parent BUILD');
  }
}

@model
class Machine extends Base {
  @has(Optional(Part)) part?: Part;

  constructor(args) {
    super(args);
    log.push('constructor');
  }

  static BUILDARGS(args) {
    return note('BUILDARGS', args);
  }

  override BUILD() {
    log.push('BUILD');
  }
}

@model({ is: 'ro', coerce: true })
class Ticket extends Model<Ticket> {
  @has(Str) title!: string;
  @has(Optional(Str), { clearer: 'clearSeat' }) seat?: string;
  @has(Int, { is: 'rw' }) uses = 0;
}

function stepsOf(input) {
  log.length = 0;
  Machine.safeParse(input);
  return log.join(', ');
}

describe('construction', () => {
  test('takes its steps in the documented order', () => {
    expect(stepsOf({ size: 2, part: {} })).toBe(
      'BUILDARGS, initialiser, constructor, type, nested BUILD, default, rule, trigger, parent BUILD, BUILD',
    );
  });

  test('calls no trigger and no BUILD after bad input, a failed type or a failed rule', () => {
    expect(stepsOf('text')).toBe('BUILDARGS');
    expect(stepsOf({ size: 0 })).toBe('BUILDARGS, initialiser, constructor, type');
    expect(stepsOf({ size: 10 })).toBe('BUILDARGS, initialiser, constructor, type, default, rule');
  });

  test('has finished a valid nested model by the time that the outer one fails', () => {
    expect(stepsOf({ size: 0, part: {} })).toBe('BUILDARGS, initialiser, constructor, type, nested BUILD');
  });

  test('does not make text of a key that is left out', () => {
    expect(issuesIn(Ticket.safeParse({}))).toEqual(['title:missing']);
  });
});

describe('afterwards', () => {
  test('a rule that throws leaves the instance as it was', () => {
    const machine = new Machine({ size: 2 });
    expect(() => (machine.size = 99)).toThrow('out of order');
    expect(machine.size).toBe(2);
  });

  test("the class's is applies where an attribute has none, and a clearer unsets a read-only one", () => {
    const ticket = new Ticket({ title: 't', seat: 's' });
    expect(() => (ticket.seat = 'x')).toThrow('Ticket.seat is read-only');
    expect(issuesFrom(() => (ticket.uses = '1'))).toEqual([]);
    ticket.clearSeat();
    expect({ ...ticket }).toStrictEqual({ title: 't', uses: 1 });
  });
});
