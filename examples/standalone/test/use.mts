// A user of the compiled library, who has no tt. It expects the output in the folder `out` beside it.
import { Gift, isSku, type Issue, Line, Quantity, toSku, ValidationError } from './out/index.js';

function refusal(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof ValidationError || error instanceof TypeError) return error.message;
  }
  return 'accepted';
}

const gift = new Gift({
  customer: 'ann@example.org',
  recipient: 'Bo',
  lines: [{ sku: ' tea-1 ', price: 450 }],
});
const total: number = gift.add(new Line({ sku: 'CUP-2', quantity: 2, price: 300 }));
gift.place();
console.log(total, JSON.stringify(gift));

const issues: Issue[] = Quantity.validate(100);
console.log(issues[0]?.message, isSku('tea-1'), toSku('tea-1'));
console.log(refusal(() => (gift.recipient = '')));
console.log(refusal(() => gift.add({ sku: 'tea', quantity: 100 } as Line)));

// @ts-expect-error Only the order sets its status.
console.log(refusal(() => (gift.status = 'open')));
// @ts-expect-error The key is misspelt.
console.log(refusal(() => new Line({ sku: 'TEA-1', prize: 1 })));
