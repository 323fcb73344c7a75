import { PositiveInt } from '@tt/core';
import { has, model, Model } from '@tt/decorators';

@model
class Product extends Model<Product> {
  @has(PositiveInt) price!: number;
  @has(PositiveInt, { hidden: true }) cost!: number;
}

test('an issue does not show the value of a hidden attribute', () => {
  expect(Product.safeParse({ price: -5, cost: -7 })).toMatchObject({
    issues: [{ received: '-5' }, { received: 'a number' }],
  });
  const product = new Product({ price: 5, cost: 3 });
  expect(() => (product.cost = -7)).toThrow('Product.cost: expected PositiveInt, got a number');
});
