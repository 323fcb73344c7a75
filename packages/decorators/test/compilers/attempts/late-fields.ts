// Under esbuild, `new Horse` in the body of a `Model` is finished at its last attribute. Here more comes after that.
import { Int, Optional, PositiveInt } from '@tt/core';
import { has, model, Model, rule, signatureFor } from '@tt/decorators';

const BAD = { age: -1 };

function animal() {
  @model
  class Animal extends Model {
    @has(Optional(PositiveInt)) age?: number;
  }
  return Animal;
}

/** These are finished. */
const harmless: Record<string, () => any> = {
  'a plain field after the attributes'() {
    @model
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      notes = [];
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
  'a subclass with only methods'() {
    @model
    class Horse extends animal() {
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
  'a plain field before the attributes, with a constructor and a BUILD'() {
    @model({ frozen: true })
    class Horse extends animal() {
      override age = -1;
      @has(Int) legs = 4;
      constructor(args: object) {
        super(args);
      }
      BUILD() {}
      static of() {
        return new Horse({});
      }
    }
    return Horse.of();
  },
};

/** These cannot be. */
const unfinishable: Record<string, () => any> = {
  "a late initialiser of a parent's attribute"() {
    @model
    class Horse extends animal() {
      @has(Int) legs = 4;
      override age = -1;
      static of() {
        return new Horse({});
      }
    }
    return Horse.of();
  },
  "an initialiser of a parent's attribute, in a subclass that adds none"() {
    @model
    class Horse extends animal() {
      override age = 1;
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
  "a constructor's write to a bare attribute"() {
    @model({ is: 'bare' })
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      constructor(args: object) {
        super(args);
        this.age = -1;
      }
      static of() {
        return new Horse({});
      }
    }
    return Horse.of();
  },
  'a late field that a rule reads'() {
    @model
    class Horse extends Model {
      @has(Int) age = 1;
      youngest = 0;
      @rule() isBorn() {
        return !(this.age < this.youngest);
      }
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
  'a late field that BUILD reads'() {
    @model
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      ages = [-1];
      BUILD() {
        this.age = this.ages[0];
      }
      static of() {
        return new Horse({});
      }
    }
    return Horse.of();
  },
  'a late field that a default reads'() {
    @model
    class Horse extends Model {
      @has(PositiveInt, { default: (self) => self.usual ?? 1 }) age!: number;
      usual = -1;
      static of() {
        return new Horse({});
      }
    }
    return Horse.of();
  },
  'a late field that a trigger reads'() {
    @model
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      @has(Int, { trigger: (self) => (self.age = self.usual ?? 1) }) legs = 4;
      usual = -1;
      static of() {
        return new Horse({ legs: 3 });
      }
    }
    return Horse.of();
  },
  'a late field in a frozen class'() {
    @model({ frozen: true })
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      notes = [];
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
  'a constructor that keeps its input from super'() {
    @model
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      constructor(readonly input: object) {
        super();
      }
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
  'a constructor that keeps an argument of BUILDARGS from super'() {
    @model
    class Horse extends Model {
      @has(PositiveInt) age = 1;
      constructor(first: object = {}, ...others: number[]) {
        super(first, ...others.slice(1));
      }
      static BUILDARGS(first: object, age: number) {
        return { ...first, age };
      }
      static of() {
        return new Horse({}, -1);
      }
    }
    return Horse.of();
  },
  'a signature outside @model'() {
    @signatureFor({ named: { age: PositiveInt } })
    @model
    class Horse extends Model {
      @has(Int) age = 1;
      static of() {
        return new Horse(BAD);
      }
    }
    return Horse.of();
  },
};

const titled = (prefix: string, group: object) =>
  Object.entries(group).map(([title, attempt]) => [`${prefix} ${title}`, attempt]);

export const attempts: Record<string, () => any> = Object.fromEntries([
  ...titled('own name, despite', harmless),
  ...titled('own name, against', unfinishable),
]);
