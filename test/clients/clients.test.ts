import { app, Order, router, submitOrder } from './clients';

const post = (body) =>
  app.request('/orders', {
    method: 'POST',
    body: JSON.stringify(body),
    headers: { 'content-type': 'application/json' },
  });

describe('Hono', () => {
  test('a body arrives as an instance, and a query coerced', async () => {
    expect(await (await post({ lines: [{ sku: 'a', qty: '2' }, { sku: 'b' }] })).json()).toEqual({
      count: 3,
    });
    expect(await (await app.request('/orders?page=2&open=false')).json()).toEqual({ page: 2, open: false });
  });

  test('bad input is a 400 with our issues', async () => {
    const response = await post({ lines: [{ sku: '' }] });
    expect(response.status).toBe(400);
    expect(await response.json()).toMatchObject({
      error: [{ path: ['lines', 0, 'sku'], message: 'must not be empty' }],
    });
  });
});

describe('tRPC', () => {
  const caller = router.createCaller({});

  test('input arrives as an instance, and bad input is a BAD_REQUEST', async () => {
    expect(await caller.place({ lines: [{ sku: 'a', qty: '2' }] })).toBe(2);
    await expect(caller.place({ lines: [{ sku: 'a', qty: 0 }] })).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      cause: { issues: [{ path: ['lines', 0, 'qty'] }] },
    });
  });

  test('async rules run', async () => {
    await expect(caller.join({ email: 'taken@example.org' })).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      message: 'email: is taken',
    });
    expect(await caller.join({ email: 'free@example.org' })).toBe('free@example.org');
  });
});

describe('react-hook-form', () => {
  test('a valid form is submitted as an instance', async () => {
    const order = await submitOrder([{ sku: 'a', qty: '2' }]);
    expect(order).toBeInstanceOf(Order);
    expect(order).toEqual({ lines: [{ sku: 'a', qty: 2 }] });
  });

  test('each message goes to its field', async () => {
    expect(await submitOrder([{ sku: '', qty: '0' }])).toMatchObject({
      lines: [{ sku: { message: 'must not be empty' }, qty: { message: 'must be greater than 0' } }],
    });
  });
});
