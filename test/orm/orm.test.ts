import 'reflect-metadata';
import fs from 'node:fs';
import path from 'node:path';
import { inspect } from 'node:util';
import { ValidationError } from '@tt/core';
import { copyWith, create, revalidate } from '@tt/decorators';
import { plainToInstance } from 'class-transformer';
import { DataSource } from 'typeorm';
import ts from 'typescript';

function loadEntities(useDefineForClassFields): any {
  const compilerOptions = {
    ...{ target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS },
    ...{ experimentalDecorators: true, emitDecoratorMetadata: true, useDefineForClassFields },
  };
  const source = fs.readFileSync(path.join(__dirname, 'entities.ts'), 'utf8');
  const exports = {};
  // eslint-disable-next-line no-new-func -- Jest transpiles this folder in the standard dialect only.
  new Function('exports', 'require', ts.transpileModule(source, { compilerOptions }).outputText)(
    exports,
    require,
  );
  return exports;
}

const ada = { email: 'ada@example.com', password: 'hunter2' };
const problemsOf = (instance) => revalidate(instance).map(({ path, code }) => `${path.join('.')}:${code}`);

describe.each([true, false])('with useDefineForClassFields: %s', (defines) => {
  const { Stay, User } = loadEntities(defines);

  describe('TypeORM on SQLite', () => {
    let database, users, stays;
    beforeEach(async () => {
      database = await new DataSource({
        type: 'sqljs',
        entities: [User, Stay],
        synchronize: true,
      }).initialize();
      [users, stays] = [User, Stay].map((entity) => database.getRepository(entity));
    });
    afterEach(() => database.destroy());

    test('inserts an instance, and gives it the generated columns', async () => {
      const user = await users.save(User.parse(ada));
      expect([user.id, user.createdAt instanceof Date, problemsOf(user)]).toEqual([1, true, []]);
      expect(await database.query('select email, password from user')).toEqual([ada]);
    });

    test('finds a row as a valid instance whose writes are checked', async () => {
      await users.insert({ ...ada });
      const found = await users.findOneByOrFail({ email: ada.email });
      expect([found instanceof User, found.password, problemsOf(found)]).toEqual([true, 'hunter2', []]);
      expect(() => (found.password = 'short')).toThrow(ValidationError);
      expect(() => (found.email = 'grace@example.com')).toThrow('User.email is read-only');
    });

    test('updates a row after a write, and from a changed copy', async () => {
      await users.insert({ ...ada });
      const found = await users.findOneByOrFail({ id: 1 });
      found.nickname = 'Countess';
      await users.save(found);
      await users.save(copyWith(found, { email: 'lovelace@example.com' }));
      expect(await database.query('select id, email, nickname from user')).toEqual([
        { id: 1, email: 'lovelace@example.com', nickname: 'Countess' },
      ]);
    });

    test('removes a row', async () => {
      await users.insert({ ...ada });
      const removed = await users.remove(await users.findOneByOrFail({ id: 1 }));
      expect([removed.id, await users.count()]).toEqual([undefined, 0]);
    });

    test('saves and loads relations in both directions', async () => {
      const user = await users.save(create(User, { ...ada, stays: [{ room: 'A' }] }));
      await stays.save(stays.create({ room: 'B', guest: user }));
      await stays.save(Stay.parse({ room: 'C' }));
      const guest = await users.findOneOrFail({ where: { id: 1 }, relations: { stays: { guest: true } } });
      expect(guest.stays.map((stay) => [stay instanceof Stay, stay.room, stay.guest.email])).toEqual([
        [true, 'A', ada.email],
        [true, 'B', ada.email],
      ]);
      expect(problemsOf(guest)).toEqual([]);
      const all = await stays.find({ relations: { guest: true }, order: { room: 'ASC' } });
      expect(all.map((stay) => stay.guest && stay.guest instanceof User)).toEqual([true, true, null]);
    });

    test('a partial select gives a draft that says what it lacks, and can be saved', async () => {
      await users.insert({ ...ada });
      const [partial] = await users.find({ select: { id: true, email: true } });
      expect({ ...partial }).toEqual({ id: 1, email: ada.email });
      expect(problemsOf(partial)).toEqual(['password:missing']);
      expect(() => create(Stay, { room: 'A', guest: partial })).toThrow('Stay.guest.password: required');
      partial.nickname = 'Countess';
      await users.save(partial);
      expect(await database.query('select password, nickname from user')).toEqual([
        { password: 'hunter2', nickname: 'Countess' },
      ]);
    });

    test('a relation can be selected in part, or given by its id alone', async () => {
      await users.save(create(User, { ...ada, stays: [{ room: 'A' }] }));
      const query = {
        relations: { guest: true },
        select: { id: true, room: true, guest: { id: true, email: true } },
      };
      await stays.save(stays.create({ room: 'B', guest: { id: 1 } }));
      const found = await stays.find(query);
      expect(found.map((stay) => stay.guest.email)).toEqual([ada.email, ada.email]);
      expect(problemsOf(found[0])).toEqual(['guest.password:missing']);
    });

    test("loads a valid row whose first column would break a rule beside the other's default", async () => {
      await stays.insert({ room: 'A', arrival: 20, departure: 30 });
      const stay = await stays.findOneByOrFail({ id: 1 });
      expect([stay.arrival, stay.departure]).toEqual([20, 30]);
      expect(() => (stay.arrival = 40)).toThrow('Stay.departure: must not be before the arrival');
    });

    test('refuses to load a damaged row', async () => {
      await database.query("insert into stay (room, arrival, departure) values ('', 1, 2), ('B', 2, 1)");
      await expect(stays.findOneBy({ id: 1 })).rejects.toThrow('Stay.room');
      await expect(stays.findOneBy({ id: 2 })).rejects.toThrow('Stay.departure');
    });

    test("a password with hidden: 'output' reaches the database through a spread, and no output", async () => {
      await users.insert({ ...User.parse(ada) });
      const found = await users.find();
      expect(found[0].password).toBe('hunter2');
      for (const output of [JSON.stringify(found), inspect(found)]) {
        expect(output).toContain(ada.email);
        expect(output).not.toContain('hunter2');
      }
    });
  });

  describe('plainToInstance', () => {
    test('gives checked instances, with their defaults and nested models', () => {
      const user: any = plainToInstance(User, {
        ...ada,
        stays: [{ room: 'A', arrival: 20, departure: 30 }, { room: 'B' }],
      });
      expect([user instanceof User, user.email, problemsOf(user)]).toEqual([true, ada.email, []]);
      expect(user.stays.map((stay) => [stay instanceof Stay, stay.departure])).toEqual([
        [true, 30],
        [true, 10],
      ]);
      expect(plainToInstance(Stay, [{ room: 'A', guest: ada }])[0]).toHaveProperty('guest', expect.any(User));
    });

    test('throws for a wrong value, and leaves what is missing to revalidate', () => {
      expect(() => plainToInstance(User, { ...ada, email: 'ada' })).toThrow('User.email');
      expect(problemsOf(plainToInstance(User, { ...ada, stays: [{}] }))).toEqual(['stays.0.room:missing']);
      expect(problemsOf(plainToInstance(User, { email: ada.email }))).toEqual(['password:missing']);
    });
  });
});
