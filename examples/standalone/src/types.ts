import { Enum, library, PositiveInt, PositiveOrZeroInt, registry, Str, StrMatch } from '@tt/core';

const MOST_PER_LINE = 99;

const Shop = library('Shop', {
  Sku: StrMatch(/^[A-Z]{3}-\d+$/).plusCoercions(Str, (text) => text.trim().toUpperCase()),
  Quantity: PositiveInt.where((count) => count <= MOST_PER_LINE, {
    message: `must be at most ${MOST_PER_LINE}`,
  }),
  Cents: PositiveOrZeroInt,
  Status: Enum('open', 'placed'),
});

registry.addTypes(Shop);

export const { Sku, isSku, toSku, Quantity, Cents, Status } = Shop.exports;
