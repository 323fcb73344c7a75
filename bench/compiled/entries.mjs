// For each row: the job of the speed suite, the module, and the work that is timed.
const building =
  ({ Order }) =>
  (value) =>
    new Order(value);

export const ROWS = {
  'check an order': [
    'check-order',
    'types',
    ({ Order }) =>
      (value) =>
        Order.check(value),
  ],
  'parse a query': [
    'parse-query',
    'types',
    ({ Query }) =>
      (value) =>
        Query.parse(value),
  ],
  'list two issues': [
    'list-issues',
    'types',
    ({ Order }) =>
      (value) =>
        Order.validate(value).map((issue) => issue.message),
  ],
  'build an order, bare': ['build-order', 'bare', building],
  'build an order, guarded': ['build-order', 'guarded', building],
  'call with three scalars': [
    'signature',
    'desk',
    ({ Desk }) => {
      const desk = new Desk();
      return (args) => desk.book(args[0], args[1], args[2]);
    },
  ],
};
