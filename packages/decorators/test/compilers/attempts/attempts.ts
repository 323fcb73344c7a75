// Ways in which a user might end up holding an instance whose `age` is -1. Each declares its own classes.
import { Int, PositiveInt } from '@tt/core';
import { has, model, Model, rule, signatureFor } from '@tt/decorators';

const BAD = { age: -1 };

function subclassing(Base: any): any {
  return class extends Base {};
}

export const attempts: Record<string, () => any> = {
  'no @model, on Model'() {
    class Horse extends Model<Horse> {
      @has(PositiveInt) age = -1;
    }
    return new Horse({});
  },
  'no @model, with no base'() {
    class Horse {
      @has(PositiveInt) age = -1;
    }
    return new Horse();
  },
  'no @model, with only a rule'() {
    class Horse {
      age = -1;
      @rule({ uses: ['age'] }) isBorn() {
        return this.age > 0;
      }
    }
    return new Horse();
  },
  'no @model on a subclass'() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
    }
    class Pony extends Horse {
      override age = -1;
    }
    return new Pony();
  },
  'no decorator on a subclass of a class with a signature'() {
    @signatureFor([])
    class Horse {
      @has(PositiveInt) age = 1;
    }
    class Pony extends Horse {
      override age = -1;
    }
    return new Pony();
  },
  'no decorator on a subclass that brings the first attribute'() {
    @signatureFor([])
    class Horse {}
    class Pony extends Horse {
      @has(PositiveInt) age = -1;
    }
    return new Pony();
  },
  '@model on the subclass only'() {
    abstract class Animal {
      @has(PositiveInt) age = -1;
    }
    @model
    class Horse extends Animal {}
    return new Horse();
  },
  "a subclass's initialiser"() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
    }
    @model
    class Pony extends Horse {
      override age = -1;
    }
    return new Pony();
  },
  "a write in a subclass's constructor"() {
    @model
    class Horse {
      @has(PositiveInt) age = 1;
    }
    @model
    class Pony extends Horse {
      constructor() {
        super();
        this.age = -1;
      }
    }
    return new Pony();
  },
  'a write to a field that has no initialiser'() {
    @model
    class Horse {
      @has(PositiveInt, { required: false }) age?: number;
    }
    return Object.assign(new Horse(), BAD);
  },
  'a constructor that returns another object'() {
    @model
    class Horse {
      @has(PositiveInt) age = -1;
      constructor() {
        return new Proxy(this, {});
      }
    }
    return new Horse();
  },
  'a static attribute'() {
    @model
    class Horse {
      @(has(PositiveInt) as any) static age = -1;
    }
    return Horse;
  },
  'a subclassing decorator inside @model'() {
    @model
    @subclassing
    class Horse {
      @has(PositiveInt) age = -1;
    }
    return new Horse();
  },
  'a subclassing decorator outside @model'() {
    @subclassing
    @model
    class Horse {
      @has(PositiveInt) age = -1;
    }
    return new Horse();
  },
  '@model outside @signatureFor'() {
    @model
    @signatureFor({ named: { age: Int } })
    class Horse {
      @has(PositiveInt) age!: number;
    }
    return new Horse(BAD);
  },
  '@model inside @signatureFor'() {
    @signatureFor({ named: { age: Int } })
    @model
    class Horse {
      @has(PositiveInt) age!: number;
    }
    return new Horse(BAD);
  },
  '@has without its brackets'() {
    @model
    class Horse {
      @(has as any) age = -1;
    }
    return new Horse();
  },
  '@has() with no metadata to read'() {
    @model
    class Horse {
      @has() age: number = -1;
    }
    return new Horse();
  },
};
