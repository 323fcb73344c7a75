import { Int, Optional } from '@tt/core';
import { clear, has, model, Model, rule } from '@tt/decorators';
import { issuesFrom } from './behaviour/outcomes';

test('a read-only attribute is cleared only if it has a clearer', () => {
  @model({ is: 'ro' })
  class Ticket extends Model {
    @has(Optional(Int)) seat;
    @has(Optional(Int), { clearer: 'clearDiscount' }) discount;
  }
  const ticket = new Ticket({ seat: 1, discount: 2 });
  expect(() => clear(ticket, 'seat')).toThrow('Ticket.seat is read-only');
  clear(ticket, 'discount');
  expect({ ...ticket }).toStrictEqual({ seat: 1 });
});

test('a lazy attribute keeps its value if its default would break a rule', () => {
  @model
  class Tank extends Model {
    @has(Int) level;
    @has(Int, { lazy: true, default: 10 }) capacity;

    @rule({ uses: ['level', 'capacity'], path: 'level' })
    fits() {
      return this.level <= this.capacity;
    }
  }
  const tank = new Tank({ level: 50, capacity: 100 });
  expect(issuesFrom(() => clear(tank, 'capacity'))).toEqual(['level:custom']);
  expect(tank.capacity).toBe(100);
});
