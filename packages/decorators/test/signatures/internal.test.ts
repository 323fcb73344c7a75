import { Int, Str } from '@tt/core';
import { interpreter } from '@tt/core/internal';
import { compile, has, model, signatureFor } from '@tt/decorators';
import { linkSignature, methodSignaturesOf, signatureOf, wrapFunction } from '@tt/decorators/internal';

class Plain {
  @signatureFor([Int]) add() {}
  @signatureFor([Str]) static load() {}
}

@model
class Modelled extends Plain {
  @has(Int) size = 1;
  @signatureFor([Int]) grow() {}
}

@signatureFor([Int])
class Built {
  @signatureFor([]) reset() {}
}

const listed = (target: object) =>
  methodSignaturesOf(target)
    .map(({ key, isStatic, description }) => [key, isStatic, description.subject])
    .sort();

test('a class lists the signatures that it declares itself, before any instance exists', () => {
  expect(listed(Plain)).toEqual([
    ['add', false, 'Plain.add'],
    ['load', true, 'Plain.load'],
  ]);
  expect(listed(Modelled)).toEqual([['grow', false, 'Modelled.grow']]);
  expect(listed(Built)).toEqual([['reset', false, 'Built.reset']]);
  expect(listed(class extends Plain {})).toEqual([]);
  expect(signatureOf(Built)?.subject).toBe('new Built');
});

test('a plan checks another function as it did the original', () => {
  const plan = linkSignature(interpreter, signatureOf(compile(Int, { isa: Str, default: 'x' }))!);
  const join = wrapFunction(
    (...given: unknown[]) => given.join(),
    () => plan,
  );
  expect(join(1)).toBe('1,x');
  expect(() => join('1')).toThrow('argument 1: expected Int');
});
