// An instance that is built as its class is defined, which some compilers do before the class's decorators.
import { PositiveInt } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';

const BAD = { age: -1 };

export const attempts: Record<string, () => any> = {
  'own name in a static field'() {
    @model
    class Horse extends Model<Horse> {
      @has(PositiveInt) age!: number;
      static first = new Horse(BAD);
    }
    return Horse.first;
  },
  'this in a static field'() {
    @model
    class Horse extends Model<Horse> {
      @has(PositiveInt) age!: number;
      static first = new this(BAD);
    }
    return Horse.first;
  },
  'own name in a static field, with no base'() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
      static first = new Horse(BAD);
    }
    return Object.assign(Horse.first, BAD);
  },
  'own name in a static list, with no base'() {
    @signatureFor([PositiveInt])
    class Horse {
      static herd = [new Horse(-1)];
      constructor(public age: number) {}
    }
    return Horse.herd[0];
  },
  'this in a static block, with no base'() {
    let first;
    @signatureFor([PositiveInt])
    class Horse {
      constructor(public age: number) {}
      static {
        first = new this(-1);
      }
    }
    return first ?? Horse;
  },
  'own name in a static map, with another base'() {
    @model
    class Horse extends Error {
      @has(PositiveInt) age = -1;
      static byName = new Map([['first', new Horse()]]);
    }
    return Horse.byName.get('first');
  },
  'this in a static block, with another base'() {
    let first;
    @model
    class Horse extends Error {
      @has(PositiveInt) age = -1;
      static {
        first = new this();
      }
    }
    return first ?? Horse;
  },
};
