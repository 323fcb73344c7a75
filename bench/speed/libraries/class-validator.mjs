// `plainToInstance` and then `validateSync`: what Nest's ValidationPipe does, without the promise.
import 'reflect-metadata';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';

const classes = () => import('../../.tmp/classes/class-validator.mjs');

const building = (name) => ({
  async 'class-validator'() {
    const Class = (await classes())[name];
    return (value) => {
      const instance = plainToInstance(Class, value);
      const errors = validateSync(instance, { whitelist: true });
      if (errors.length > 0) throw new TypeError(errors.join(''));
      return instance;
    };
  },
});

const messagesOf = (errors) =>
  errors.flatMap(({ constraints = {}, children = [] }) => [
    ...Object.values(constraints),
    ...messagesOf(children),
  ]);

export const entries = {
  'parse-query': building('Query'),
  'list-issues': {
    async 'class-validator'() {
      const { Order } = await classes();
      return (value) => messagesOf(validateSync(plainToInstance(Order, value)));
    },
  },
  'build-order': building('Order'),
  'encode-order': {
    async 'class-transformer'() {
      const { Order } = await classes();
      return Object.assign((value) => instanceToPlain(value), {
        prepare: (input) => plainToInstance(Order, input),
      });
    },
  },
};
