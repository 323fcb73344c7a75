import { ArrayRef, Dict, Int, Str } from '@tt/core';
import { signatureFor } from '@tt/decorators';

const Free = Str.whereAsync(async (name) => name !== 'taken');

class Accounts {
  @signatureFor([Dict({ name: Free }), ArrayRef(Int)])
  async open(account, ids) {
    return [account.name, ...ids];
  }

  @signatureFor({ named: { name: Free, into: ArrayRef(Str) } })
  async collect({ name, into }) {
    into.push(name);
  }
}

test('a method gets the arguments that were checked, though they change while it waits', async () => {
  const [account, ids]: any[] = [{ name: 'ada' }, [1]];
  const opened = new Accounts().open(account, ids);
  account.name = 'taken';
  ids.push('x');
  expect(await opened).toEqual(['ada', 1]);
});

test("a method that waits can fill the caller's list", async () => {
  const into = [];
  await new Accounts().collect({ name: 'ada', into });
  expect(into).toEqual(['ada']);
});
