import { Int } from '@tt/core';
import { after, around, before, has, model, Model, role, withRoles } from '@tt/decorators';

const log = [];

const WRITERS = ['save', 'drop'];

class Store {
  load(id) {
    return `load ${id}`;
  }
  save(id) {
    return `save ${id}`;
  }
  drop(id) {
    return `drop ${id}`;
  }
}

class AuditedStore extends Store {
  @before('load', 'save', 'drop') announce(id) {
    log.push(`before ${id}`);
  }
  @after(...WRITERS) confirm(id) {
    log.push(`after ${id}`);
  }
  @around('load', 'drop') shout(next, id) {
    return next(id).toUpperCase();
  }
}

const Counts = role('Counts', (Base) => {
  class Counting extends Base {
    @after('load', 'open', 'close') count() {
      log.push('counted');
    }
  }
  return Counting;
});

class Readable extends Model {
  load() {}
}

@model
class Door extends withRoles(Readable, Counts) {
  @has(Int) size = 1;

  open() {}
  close() {}
  @before('open', 'close') creak() {
    log.push('creak');
  }
}

test('one modifier goes on each method that it names', () => {
  const store = new AuditedStore();
  expect([store.load('a'), store.save('b'), store.drop('c')]).toEqual(['LOAD A', 'save b', 'DROP C']);
  expect(log).toEqual(['before a', 'before b', 'after b', 'before c', 'after c']);
});

test("a role's modifier may name inherited methods and the model's own together", () => {
  log.length = 0;
  const door = new Door({});
  door.load();
  door.open();
  door.close();
  expect(log).toEqual(['counted', 'creak', 'counted', 'creak', 'counted']);
});
