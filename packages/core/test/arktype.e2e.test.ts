import { execFileSync } from 'node:child_process';

// arktype is an ES module only, which Jest cannot require on Node 20.
test('an arktype schema keeps its output, issues and paths', () => {
  const program = `
    import { type } from 'arktype';
    import { Dict } from '@tt/core';
    const Order = Dict({ cart: type({ counts: 'string.integer.parse[]' }) });
    console.log(JSON.stringify([['1'], ['1', 2]].map((counts) => Order.safeParse({ cart: { counts } }))));`;
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], { cwd: __dirname });
  expect(JSON.parse(`${output}`)).toMatchObject([
    { value: { cart: { counts: [1] } } },
    { issues: [{ path: ['cart', 'counts', 1], message: expect.stringContaining('must be a string') }] },
  ]);
});
