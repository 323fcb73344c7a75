import { format, inspect } from 'node:util';
import { Str } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

test.each([{}, { is: 'bare' }, { frozen: true }])(
  'no way of logging shows a hidden value, with %j',
  (options) => {
    @model(options)
    class Fields extends Model {
      @has(Str) name = 'Ada';
      @has(Str, { hidden: true }) token = 'hunter2';
    }
    @model(options)
    class Accessors extends Model {
      @has(Str) accessor name = 'Ada';
      @has(Str, { hidden: true }) accessor token = 'hunter2';
    }
    for (const user of [new Fields(), new Accessors()]) {
      const texts = [
        ...['%o', '%O', '%j'].map((code) => format(code, user)),
        format('%o', { ...user }),
        format('%o', { users: [new Proxy(user, {})] }),
        inspect(user, { showHidden: true, getters: true }),
        inspect(user, { customInspect: false }),
      ];
      expect(texts.filter((text) => text.includes('hunter2'))).toEqual([]);
      expect([texts[0].includes('Ada'), user.token]).toEqual([true, 'hunter2']);
    }
  },
);
