// Apart from the other attempts, since one compiler cannot read the `accessor` keyword.
import { PositiveInt } from '@tt/core';
import { has, model } from '@tt/decorators';

const BAD = { age: -1 };

export const attempts: Record<string, () => any> = {
  'a write to an accessor'() {
    @model
    class Horse {
      @has(PositiveInt) accessor age = 1;
    }
    return Object.assign(new Horse(), BAD);
  },
  "a subclass's field over an accessor"() {
    @model
    class Horse {
      @has(PositiveInt) accessor age = 1;
    }
    @model
    class Pony extends (Horse as any) {
      age = 2;
    }
    return Object.assign(new Pony(), BAD);
  },
};
