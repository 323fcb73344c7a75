import { Any, ArrayRef, Bool, Dict, Enum, Int, Num, PositiveInt, Slurpy, Str, StrMatch } from '@tt/core';

const rest = Slurpy(Any);

export const Order = Dict(
  {
    id: Int,
    status: Enum('new', 'paid', 'shipped', 'cancelled'),
    note: Str,
    gift: Bool,
    customer: Dict({ name: Str, zip: StrMatch(/^\d{5}$/) }, rest),
    lines: ArrayRef(Dict({ sku: Str, quantity: PositiveInt, price: Num }, rest)),
  },
  rest,
);

export const Query = Dict({ page: Int, limit: Int, minPrice: Num, inStock: Bool, search: Str }).strip();
