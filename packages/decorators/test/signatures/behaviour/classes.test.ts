import { ArrayRef, DefinitionError, Int, NonEmptyStr, PositiveOrZeroInt, Str } from '@tt/core';
import { has, model, Model, role, signatureFor, withRoles } from '@tt/decorators';

@signatureFor([NonEmptyStr, { isa: PositiveOrZeroInt, default: 5, name: 'opening' }])
class Account {
  static bank = 'Mutual';
  @has(PositiveOrZeroInt) balance: number;
  owner: string;

  constructor(owner: any, opening?: any) {
    this.owner = owner;
    this.balance = owner === 'Overdrawn' ? -1 : opening;
  }

  @signatureFor([Int])
  pay(amount: any) {
    this.balance -= amount;
  }
}

@signatureFor({ named: { port: { isa: Int, coerce: true }, host: { isa: Str, default: 'localhost' } } })
class Server {
  address: string;

  constructor({ host, port }: any) {
    this.address = `${host}:${port}`;
  }
}

@model
class Horse extends Model<Horse> {
  @has(NonEmptyStr) name!: string;

  @signatureFor([() => Horse])
  meet(other: any) {
    return other;
  }
}

@model
class User extends Model<User> {
  @has(Str.whereAsync(async (name) => name !== 'root', { message: 'is taken' })) name!: string;
}

const Greets = role(
  'Greets',
  (Base) =>
    class extends Base {
      greet() {
        return 'hello';
      }
    },
);

class Host extends withRoles(Object, Greets) {}

class Stable {
  @signatureFor([ArrayRef(Horse)])
  admit(horses: any) {
    return horses;
  }

  @signatureFor([{ isa: Horse, coerce: false }])
  keep(horse: any) {
    return horse;
  }

  @signatureFor([User])
  async hire(user: any) {
    return user;
  }

  @signatureFor([User])
  pay(user: any) {
    return user;
  }

  @signatureFor([{ does: Greets }])
  open(host: any) {
    return host.greet();
  }
}

describe('a signature on a class', () => {
  test("it checks the constructor's arguments and fills in defaults", () => {
    expect({ ...new Account('Ann') }).toEqual({ owner: 'Ann', balance: 5 });
    expect(new Server({ port: '80' }).address).toBe('localhost:80');
    expect(() => new Account('Ann', -1)).toThrow('new Account(opening): expected PositiveOrZeroInt, got -1');
    expect(() => new Server({})).toThrow('new Server(port): required but missing');
  });

  test('it activates the attributes, at construction and on each write', () => {
    expect(() => new Account('Overdrawn')).toThrow('Account.balance: expected PositiveOrZeroInt, got -1');
    const account = new Account('Ann');
    expect(() => account.pay(6)).toThrow('Account.balance');
    expect(() => account.pay('1')).toThrow('Account.pay(argument 1)');
    expect(account.balance).toBe(5);
  });

  test('the class keeps its name, length and statics', () => {
    expect([Account.name, Account.length, Account.bank]).toEqual(['Account', 2, 'Mutual']);
    expect(new Account('Ann')).toBeInstanceOf(Account);
  });
});

describe('models as parameters', () => {
  const stable = new Stable();

  test('a plain object becomes an instance, and an instance is kept', () => {
    const mare = new Horse({ name: 'Juniper' });
    const [first, second] = stable.admit([mare, { name: 'Fig' }]);
    expect(first).toBe(mare);
    expect(second).toBeInstanceOf(Horse);
    expect(mare.meet({ name: 'Fig' })).toBeInstanceOf(Horse);
    expect(() => mare.meet({ name: '' })).toThrow('Horse.meet(argument 1).name: expected NonEmptyStr');
    expect(() => stable.keep({ name: 'Fig' })).toThrow('expected Horse');
  });

  test('an async method awaits the rules of a model', async () => {
    await expect(stable.hire({ name: 'ann' })).resolves.toBeInstanceOf(User);
    await expect(stable.hire({ name: 'root' })).rejects.toThrow('Stable.hire(argument 1).name: is taken');
  });

  test('another method takes an instance of such a model, and will not build one', async () => {
    const user = await User.parseAsync({ name: 'ann' });
    expect(stable.pay(user)).toBe(user);
    expect(() => stable.pay({ name: 'root' })).toThrow(DefinitionError);
  });

  test('does asks for a role', () => {
    expect(stable.open(new Host())).toBe('hello');
    expect(() => stable.open({ greet: () => 'hello' })).toThrow('Greets');
  });
});
