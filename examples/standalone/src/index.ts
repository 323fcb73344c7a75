export { type Issue, ValidationError } from '@tt/core';
export { Line } from './line.js';
export { Gift, Order } from './order.js';
export { isSku, Quantity, Sku, toSku } from './types.js';
