import { promisify } from 'node:util';
import { Int, ValidationError } from '@tt/core';
import { after, around, before, signature } from '@tt/decorators';

const MARK = Symbol('mark');

class Counter {
  count(step: number) {
    return step;
  }
}
Object.assign(Counter.prototype.count, { roles: ['admin'], [MARK]: 1 });

class Watched extends Counter {
  @before('count') first() {}
  @after('count') last() {}
  @around('count') twice(next: (step: number) => number, step: number) {
    return next(step) * 2;
  }
}

function counted(step: number): number {
  counted.calls++;
  return step;
}
counted.calls = 0;
Object.defineProperty(counted, MARK, { value: 'hidden' });
Object.assign(counted, { [promisify.custom]: async () => 'unchecked' });
const checked: any = signature([Int], counted);

test('a modified method has the properties of the one that it replaces', () => {
  const watched = new Watched();
  expect(watched.count(2)).toBe(4);
  expect({ ...watched.count }).toEqual({ roles: ['admin'], [MARK]: 1 });
  expect([watched.count.name, watched.count.length]).toEqual(['count', 1]);
});

test("a checked function shows its body's properties as they change, and as they are added", () => {
  checked(1);
  checked(2);
  Object.assign(counted, { later: true });
  expect([checked.calls, checked[MARK], checked.later]).toEqual([2, 'hidden', true]);
  expect(Object.keys(checked)).toEqual(['calls']);
  checked.calls = 9;
  expect([checked.calls, counted.calls]).toEqual([9, 2]);
});

test('a checked function gives no way round its checks', async () => {
  await expect(promisify(checked)('x')).rejects.toThrow(ValidationError);
  expect(checked.prototype).toBeUndefined();
  expect(() => new checked(1)).toThrow(TypeError);
});
