// `plainToInstance` and then `validateSync`: what Nest's ValidationPipe does, without the promise.
import 'reflect-metadata';
import { instanceToPlain, plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';

const classes = () => import('../../.tmp/classes/class-validator.mjs');

/** Gives a function from input to a valid instance. Unless `options` say otherwise, it drops unknown keys. */
export const parserOf =
  (Class, options = { whitelist: true }) =>
  (value) => {
    const instance = plainToInstance(Class, value);
    const errors = validateSync(instance, options);
    if (errors.length > 0) throw new TypeError(errors.join(''));
    return instance;
  };

const building = (name, options) => ({
  'class-validator': async () => parserOf((await classes())[name], options),
});

const messagesOf = (errors) =>
  errors.flatMap(({ constraints = {}, children = [] }) => [
    ...Object.values(constraints),
    ...messagesOf(children),
  ]);

export const entries = {
  'parse-safe': building('Reading'),
  'parse-strict': building('Reading', { whitelist: true, forbidNonWhitelisted: true }),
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
