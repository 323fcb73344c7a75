import { ArrayRef, CodeRef, HasMethods, Int, Maybe, Num, Obj, Optional, PositiveInt, Str } from '@tt/core';
import { before, has, model, Model, role, rule, withRoles } from '@tt/decorators';
import { issuesFrom } from './outcomes.js';

const log = [];

const Beeps = role('Beeps', (Base) => {
  class Beeping extends Base {
    beep(times) {
      return 'beep'.repeat(times);
    }
  }
  return Beeping;
});

const Walks = role(
  'Walks',
  (Base) => {
    class Walking extends withRoles(Base, Beeps) {
      @has(Int) steps = 0;

      walk() {
        return ++this.steps;
      }
      @before('walk') announce() {
        log.push('walking');
      }
      @rule() isSane() {
        return this.steps >= 0;
      }
      BUILD() {
        log.push('built');
      }
    }
    return Walking;
  },
  { requires: ['charge'] },
);

@model
class Robot extends withRoles(Model, Walks) {
  charge() {
    return 'charging';
  }
}

class Alarm extends withRoles(Object, Beeps) {}

@model({ coerce: false })
class Dial extends Model<Dial> {
  @has(PositiveInt, { coerce: (n) => (n % 2 ? n : n + 1), default: 2 }) odd!: number;
  @has(Optional(Str), { coerce: (text) => text.trim() }) label?: string;
}

@model
class SmallDial extends Dial {
  @has(PositiveInt.where((n) => n < 10)) odd: number = undefined!;
  @has({ coerce: (text) => `<${text}>` }) label?: string = undefined;
}

describe('coerce as a function', () => {
  test('converts input, defaults and writes, even those that pass, and then the type is checked', () => {
    const dial = new Dial({ label: ' a ' });
    expect([dial.odd, dial.label, new Dial({ odd: 4 }).odd]).toEqual([3, 'a', 5]);
    dial.odd = 6;
    expect(dial.odd).toBe(7);
    expect(issuesFrom(() => (dial.odd = -3))).toEqual(['odd:too_small']);
  });

  test('is not called for a value that is not given, and what it throws is an issue', () => {
    expect(new Dial({}).label).toBeUndefined();
    expect(issuesFrom(() => Dial.parse({ label: 1 }))).toEqual(['label:coercion']);
  });

  test('stays when a subclass gives another type, and is replaced when it gives another function', () => {
    expect({ ...new SmallDial({ odd: 4, label: ' a ' }) }).toEqual({ odd: 5, label: '< a >' });
    expect(issuesFrom(() => new SmallDial({ odd: 10 }))).toEqual(['odd:custom']);
  });
});

@model
class Workshop extends Model<Workshop> {
  @has({ does: Walks, handles: Walks }) robot;
  @has(Optional(Obj), { does: [Beeps, HasMethods('charge')] }) spare;
  @has(Maybe(Obj), { does: Beeps }) alarm;
  @has(Optional(Obj), { does: Beeps, hidden: true }) secret;
}

@model
class StrictWorkshop extends Workshop {
  @has(HasMethods('fly')) robot = undefined;
}

describe('does', () => {
  test('needs the role, in input and in writes', () => {
    const workshop = new Workshop({ robot: new Robot({}) });
    expect(issuesFrom(() => new Workshop({ robot: new Alarm() }))).toEqual(['robot:type']);
    expect(issuesFrom(() => new Workshop({}))).toEqual(['robot:missing']);
    expect(() => (workshop.robot = {})).toThrow('expected ConsumerOf["Walks"]');
  });

  test('takes a list of roles and types, beside a type that stays optional', () => {
    const workshop = new Workshop({ robot: new Robot({}), spare: new Robot({}) });
    expect(issuesFrom(() => (workshop.spare = new Alarm()))).toEqual(['spare:type']);
    workshop.spare = undefined;
    workshop.alarm = null;
    expect([workshop.spare, workshop.alarm]).toEqual([undefined, null]);
  });

  test('stays when a subclass gives another type', () => {
    expect(() => new StrictWorkshop({ robot: { fly() {} } })).toThrow('ConsumerOf["Walks"]');
    expect(() => new StrictWorkshop({ robot: new Robot({}) })).toThrow('fly');
  });

  test('shows nothing of a hidden value', () => {
    const { issues } = Workshop.safeParse({ robot: new Robot({}), secret: new Date(0) }) as any;
    expect(issues.map(({ received }) => /1970/.test(received))).toEqual([false]);
  });
});

@model
class Gauge extends Model<Gauge> {
  @has(Num, { trigger: 'onLevel', default: 0 }) level!: number;
  @has(ArrayRef(Int), { trigger: 'onMarks', handles: ['push'] }) marks: number[] = [];

  onLevel(value, old) {
    if (value === 13) throw new RangeError('unlucky');
    log.push([this.level, value, old]);
  }
  onMarks(value, old) {
    log.push([[...value], old]);
  }
}

@model
class LoudGauge extends Gauge {
  override onLevel(value) {
    log.push(`${value}!`);
  }
}

describe("a trigger that is a method's name", () => {
  test('gets the value and the old one, and can refuse a write', () => {
    log.length = 0;
    const gauge = new Gauge({ level: 1 });
    gauge.level = 2;
    expect(() => (gauge.level = 13)).toThrow('unlucky');
    (gauge as any).push(5);
    expect([gauge.level, log]).toEqual([
      2,
      [
        [1, 1, undefined],
        [2, 2, 1],
        [[5], []],
      ],
    ]);
  });

  test('can be overridden', () => {
    log.length = 0;
    new LoudGauge({ level: 1 });
    expect(log).toEqual(['1!']);
  });
});

@model
class Tally extends Model<Tally> {
  @has(ArrayRef(Int), {
    handles: {
      addOne: ['push', 1],
      addText: ['push', 'one'],
      evens: ['filter', (n) => n % 2 === 0],
      withPair: ['concat', [8, 9]],
      text: 'join',
    },
  })
  counts: number[] = [];
  @has(Optional(CodeRef), { handles: { run: ['call', null] } }) job;
}

describe('handles', () => {
  test('with a role delegates the methods that it and its roles define or require', () => {
    log.length = 0;
    const workshop: any = new Workshop({ robot: new Robot({}) });
    expect([workshop.walk(), workshop.beep(2), workshop.charge()]).toEqual([1, 'beepbeep', 'charging']);
    expect(log).toEqual(['built', 'walking']);
    expect(['announce', 'isSane', 'BUILD', 'steps'].filter((name) => name in workshop)).toEqual([]);
  });

  test("puts bound arguments before the caller's", () => {
    const tally: any = new Tally({ job: (...args) => args });
    tally.addOne();
    tally.addOne(2);
    expect([tally.text('+'), tally.evens(), tally.withPair(0)]).toEqual(['1+1+2', [2], [1, 1, 2, 8, 9, 0]]);
    expect(tally.run(1)).toEqual([1]);
  });

  test('checks the bound arguments of a method that changes the value', () => {
    const tally: any = new Tally({ counts: [4] });
    expect(issuesFrom(() => tally.addText(2))).toEqual(['counts.1:type']);
    expect(tally.counts).toEqual([4]);
  });
});

@model
class Rover extends Model<Rover> {
  @has(Int) wheels!: number;
}

@model
class Garage extends Model<Garage> {
  @has(Maybe(Robot), { does: Walks }) robot;
  @has(Optional(Rover), { does: Walks }) rover;
}

test('does beside a model asks the role only of an instance', () => {
  expect(issuesFrom(() => Garage.parse({ robot: { steps: 'x' } }))).toEqual(['robot.steps:type']);
  expect(issuesFrom(() => Garage.parse({ rover: { wheels: 4 } }))).toEqual(['rover:type']);
  expect(Garage.parse({ robot: { steps: 2 } }).robot.steps).toBe(2);
});
