// A method that builds its own class, by a name that some compilers leave meaning the class as it was written.
import { Int, PositiveInt, toType } from '@tt/core';
import { has, model, Model, signatureFor } from '@tt/decorators';

const BAD = { age: -1 };

export const attempts: Record<string, () => any> = {
  'own name in a method, on Model'() {
    @model
    class Horse extends Model<Horse> {
      @has(PositiveInt) age!: number;
      copy() {
        return new Horse(BAD);
      }
    }
    return new Horse({ age: 1 }).copy();
  },
  'own name in a method, with no base'() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
      copy() {
        return Object.assign(new Horse(BAD), BAD);
      }
    }
    return new Horse().copy();
  },
  'own name in a comment and a string only'() {
    @signatureFor([PositiveInt])
    class Horse {
      constructor(public age: number) {}
      /** Unlike new Horse(…) and new _Horse(…), it builds nothing. */
      usage() {
        return ['new Horse(age)', `new _Horse(age)`];
      }
    }
    return new Horse(-1);
  },
  'own name in a subclass that adds no attribute'() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
    }
    @model
    class Pony extends Horse {
      override age = 2;
      copy() {
        return Object.assign(new Pony(BAD), BAD);
      }
    }
    return new Pony().copy();
  },
  'own name under @signatureFor'() {
    @signatureFor([PositiveInt])
    class Horse {
      constructor(public age: number) {}
      static of(age: number) {
        return new Horse(age);
      }
    }
    return Horse.of(-1);
  },
  'own name under @signatureFor, with attributes'() {
    @signatureFor([Int])
    class Horse {
      @has(PositiveInt) age: number;
      constructor(age: number) {
        this.age = age;
      }
      static of(age: number) {
        return new Horse(age);
      }
    }
    return Horse.of(-1);
  },
  'new this in a static method'() {
    @signatureFor([PositiveInt])
    class Horse {
      constructor(public age: number) {}
      static of(age: number) {
        return new this(age);
      }
    }
    return Horse.of(-1);
  },
  "an instance's constructor"() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
    }
    return new (new Horse().constructor as any)(BAD);
  },
  'own name in a method, with another base'() {
    @model
    class Horse extends Error {
      @has(PositiveInt) age = -1;
      static of() {
        return new Horse();
      }
    }
    return Horse.of();
  },
  'own name through a variable, with no base'() {
    @model
    class Horse {
      @has(PositiveInt) age = -1;
      static of() {
        const [Self] = [Horse];
        return new Self();
      }
    }
    return Horse.of();
  },
  'own name in toType, with no base'() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
      static of() {
        return toType(Horse).parse(BAD);
      }
    }
    return Horse.of();
  },
};
