import { ArrayRef, Dict, type Infer, Int, library, Optional, Standard, Str, ValidationError } from '@tt/core';
import { expectSame, thrownBy } from './expect.js';

// Exported, so that the compiler must name its type in a declaration.
export const Order = Dict({ ids: ArrayRef(Int), note: Optional(Str) });
export const Shop = library('Shop', { Order }, { extends: [Standard] });

const order: Infer<typeof Order> = Order.parse({ ids: ['7'] });
expectSame(order, { ids: [7] });
expectSame(thrownBy(() => Order.parse({ ids: ['seven'] })) instanceof ValidationError, true);

// @ts-expect-error The items are numbers.
export const ids: string[] = order.ids;
