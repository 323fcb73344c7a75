// Whichever copy loads first creates the shared settings. Here that is the stored one, unless the tests are run
// interpreted, when the set-up has loaded the live one already. So the two projects cover both orders.
import * as stored from './stored/format-1/output/index.js';
import { Greppable } from '@tt/capabilities';
import * as core from '@tt/core';
import * as decorators from '@tt/decorators';
import { input, summary, testStoredClasses, thrownBy } from './stored/shared-behaviour.js';

const { ArrayRef, DefinitionError, Dict, Int, Str, ValidationError } = core;
const { has, model, Model, revalidate, toPlain, withRoles } = decorators;

describe('stored output, with the live functions', () => {
  testStoredClasses({ ...core, ...decorators });
});

describe('stored output and live declarations', () => {
  @model
  class Trip extends Model {
    @has(Int, { coerce: true }) nights;
    @has(stored.Booking) booking;
  }

  test('live errors are instances of the stored error classes', () => {
    expect(thrownBy(() => Int.assert('x'))).toBeInstanceOf(stored.ValidationError);
    expect(thrownBy(() => Dict(7))).toBeInstanceOf(stored.DefinitionError);
    expect(thrownBy(() => Int.assert('x'))).not.toBeInstanceOf(stored.DefinitionError);
    expect(thrownBy(() => stored.Even.assert(1))).not.toBeInstanceOf(DefinitionError);
  });

  test('the stored configure reaches live code', () => {
    stored.configure({ messages: ({ code }) => `bad ${code}` });
    try {
      expect(Int.getMessage('x')).toBe('bad type');
    } finally {
      stored.configure({ messages: undefined });
    }
  });

  test('a live type takes a stored type as a member', () => {
    const Route = Dict({ points: ArrayRef(stored.Point) });
    expect(Route.parse({ points: [{ x: '1', y: 2 }] })).toEqual({ points: [{ x: 1, y: 2 }] });
    expect(Route.validate({ points: [{ x: 1 }] })).toMatchObject([{ path: ['points', 0, 'y'] }]);
  });

  test('a live model builds a stored one, and toPlain and revalidate go into it', () => {
    const trip = new Trip({ nights: 2, booking: input() });
    expect(trip.booking).toBeInstanceOf(stored.Booking);
    expect(toPlain(trip).booking).toStrictEqual(stored.toPlain(trip.booking));
    trip.booking.history.push(1);
    expect(summary(revalidate(trip))).toEqual(['booking.history.0 type']);
    const error = thrownBy(() => new Trip({ nights: 2, booking: { ...input(), to: 0 } }));
    expect(error.issues).toMatchObject([{ path: ['booking', 'to'], message: 'must be after from' }]);
  });

  test('the stored functions work on an instance of a live model', () => {
    const trip = new Trip({ nights: 2, booking: input() });
    stored.write(trip, 'nights', '3');
    expect(trip.nights).toBe(3);
    stored.assign(trip, { nights: 4 });
    const error = thrownBy(() => stored.assign(trip, { nights: 'x' }));
    expect(error).toBeInstanceOf(ValidationError);
    expect(summary(error.issues)).toEqual(['nights type']);
    expect(stored.isSet(trip, 'nights')).toBe(true);
    expect(stored.toPlain(trip)).toMatchObject({ nights: 4, booking: { booking_id: 7 } });
    expect(stored.revalidate(trip)).toEqual([]);
  });

  test('the or of a stored type takes a live type or model', () => {
    expect([2, 3, 'a'].map(stored.Even.or(Str).check)).toEqual([true, false, true]);
    expect(stored.Even.or(Trip).parse({ nights: 2, booking: input() })).toBeInstanceOf(Trip);
  });

  test('a stored wrapper has the live capability, and goes on checking its items', () => {
    const numbers = stored.Numbers.parse([1, 2, 'x']);
    expect(Greppable.check(numbers)).toBe(true);
    expect(thrownBy(() => Greppable.parse(numbers).grep(Boolean))).toBeInstanceOf(ValidationError);
    expect(
      Greppable(Int)
        .parse(stored.Numbers.parse([0, 2]))
        .grep(Boolean),
    ).toEqual([2]);
  });

  test('a live model can neither extend a stored model nor take a stored role with attributes', () => {
    for (const Base of [stored.Guest, withRoles(Model, stored.Named)]) {
      const error = thrownBy(() => {
        @model
        class Member extends Base {}
        return Member;
      });
      expect(error).toBeInstanceOf(DefinitionError);
      expect(error.message).toContain('a class or a role that tt compile wrote');
    }
  });
});
