import { ArrayRef, Dict, InstanceOf, Int, Password } from '@tt/core';
import { has, model, Model, verify } from '@tt/decorators';

@model({ keys: 'snake_case' })
class Line extends Model<Line> {
  @has(Int) unitPrice!: number;
}

@model
class SecretLine extends Line {
  @has(Int, { hidden: true }) cost = 4711;
  @has(Password) code = 'hunter2!';
}

@model({ keys: 'snake_case', frozen: 'deep' })
class Order extends Model<Order> {
  @has(ArrayRef(Line)) allLines!: Line[];

  @verify({ uses: ['allLines'] })
  hasOneLine({ report }) {
    if (this.allLines.length > 1) report({ path: ['allLines', 1, 'unitPrice'] });
  }
}

const Basket = Dict({ all_lines: ArrayRef(Line) }).verify((_, { report }) =>
  report({ path: ['all_lines', 1, 'unitPrice'] }),
);

const reportSecrets = (_, { report }) => {
  report({ path: [0, 'cost'], message: 'is too low', params: { least: 5 } });
  report({ path: [0, 'code'] });
};
const Lines = ArrayRef(Line).verify(reportSecrets);
const Instances = ArrayRef(InstanceOf(SecretLine)).verify(reportSecrets);

test('a reported path has the input key of each attribute on the way', () => {
  const input = { all_lines: [{ unit_price: 1 }, { unit_price: 2 }] };
  for (const result of [Order.safeParse(input), Basket.safeParse(input)])
    expect(result).toMatchObject({ issues: [{ path: ['all_lines', 1, 'unit_price'] }] });
});

test('a reported path has the index that a form sent', () => {
  const form = new URLSearchParams('all_lines[1][unit_price]=1&all_lines[8][unit_price]=2');
  for (const result of [Order.safeParse(form), Basket.safeParse(form)])
    expect(result).toMatchObject({ issues: [{ path: ['all_lines', 8, 'unit_price'] }] });
});

test('a report does not show a secret of an instance that the type does not declare', () => {
  const lines = [new SecretLine({ unitPrice: 1 })];
  for (const result of [Lines.safeParse(lines), Instances.safeParse(lines)])
    expect(result).toMatchObject({
      issues: [
        { received: 'a number', message: 'is too low', params: { least: 5 } },
        { received: 'a string' },
      ],
    });
});
