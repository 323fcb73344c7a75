import { Folder } from './support/command.js';

const IMPORTS = `
  import { Int, Optional, Str } from '@tt/core';
  import { has, model, Model, rule } from '@tt/decorators';`;

const PARTS = ['makeSharingLayOut', 'makeFieldWatcher', 'makeLayOut', 'makeAwaiting'];

function compiled(source: string, compilerOptions = {}) {
  const folder = new Folder({ 'index.ts': IMPORTS + source }, compilerOptions);
  folder.compile('index.ts');
  const support = folder.read('out/index.support.js');
  return {
    parts: PARTS.filter((name) => support.includes(`function ${name}(`)),
    run(script: string) {
      folder.write({ 'use.mjs': `import * as all from './out/index.js';\n${script}` });
      return JSON.parse(folder.run('use.mjs'));
    },
  };
}

test('classes that declare only attributes and methods carry nothing for other fields', () => {
  const { parts, run } = compiled(`
    class Animal extends Model<Animal> {
      static count = 0;
      #fed = false;
      feed() { this.#fed = true; }
    }
    @model export class Horse extends Animal {
      @has(Str) name = 'Bess';
      @has(Optional(Int)) age?: number;
      @has(Int, { default: () => 4 }) legs!: number;
      get label() { return this.name; }
    }
    @model export class Stall {
      @has(Int) number!: number;
    }`);
  expect(parts).toEqual([]);
  const script = `
    const made = [new all.Horse({ age: 3 }), all.Horse.parse({}), new all.Stall({ number: 1 })];
    const Raw = Object.getPrototypeOf(all.Horse);
    Object.setPrototypeOf(Raw, class { late = 1; });
    try { new all.Horse({}); } catch (error) { made.push(String(error)); }
    console.log(JSON.stringify(made));`;
  expect(run(script)).toEqual([
    { name: 'Bess', age: 3, legs: 4 },
    { name: 'Bess', legs: 4 },
    { number: 1 },
    'DefinitionError: Horse was given a field that tt compile did not see',
  ]);
});

describe('a class whose own code can reach a new instance', () => {
  // Each class puts a getter and setter of its own in place of `size`, or has a field `note`, by a different route.
  const SOURCE = `
    export const kept = new WeakMap<object, unknown>();
    function observe(self: any) {
      Object.defineProperty(self, 'size', {
        configurable: true,
        enumerable: true,
        get: () => kept.get(self),
        set: (value) => void kept.set(self, value),
      });
      return 0;
    }
    class Observing extends Model<any> {
      constructor(input: any) { super(input); observe(this); }
    }
    class WithSetter extends Model<any> {
      set size(value: number) { observe(this); }
    }
    class Patched extends Model<any> {}
    Object.defineProperty(Patched.prototype, 'size', { set() { observe(this); } });
    const mixIn = (Base: any) => class extends Base { hook = observe(this); };

    @model class ByConstructor extends Model<any> {
      @has(Int) size!: number;
      constructor(input: any) { super(input); observe(this); }
    }
    @model class ByInitialiser extends Model<any> { @has(Int) size!: number; @has(Int) other = observe(this); }
    @model class ByPrivate extends Model<any> { @has(Int) size!: number; #hook = observe(this); }
    @model class ByParent extends Observing { @has(Int) size!: number; }
    @model class BySetter extends WithSetter { @has(Int) size = 0; }
    @model class ByPatch extends Patched { @has(Int) size = 0; }
    @model class ByMixin extends mixIn(Model) { @has(Int) size!: number; }
    @model class ByDefault extends Model<any> {
      @has(Int) size!: number;
      @has(Int, { default: (...given: any[]) => observe(given[0]) }) other!: number;
    }
    export const observed = { ByConstructor, ByInitialiser, ByPrivate, ByParent, BySetter, ByPatch, ByMixin, ByDefault };

    class Noted extends Model<any> { note = ''; }
    @model class Own extends Model<any> { @has(Int) size!: number; note = ''; }
    @model class Inherited extends Noted { @has(Int) size!: number; }
    @model class Built extends Model<any> { @has(Int) size!: number; BUILD(this: any) { this.note = undefined; } }
    @model class Ruled extends Model<any> { @has(Int) size!: number; @rule() fits(this: any) { return !(this.note = ''); } }
    @model class Triggered extends Model<any> { @has(Int, { trigger: (self: any) => void (self.note = '') }) size!: number; }
    @model class Late extends Model<any> {
      @has(Int) size!: number;
      @has(Str, { default: (self: any) => (self.note = '') }) other!: string;
    }
    export const noted = { Own, Inherited, Built, Ruled, Triggered, Late };
    @model export class Hiding extends Model<any> { @has(Str, { hidden: true }) word!: string; }`;

  let output: ReturnType<typeof compiled>;
  beforeAll(() => {
    output = compiled(SOURCE, { useDefineForClassFields: false });
  });

  test('brings those parts', () => {
    expect(output.parts).toEqual(PARTS);
  });

  test('keeps the getters and setters that it makes', () => {
    const script = `
      const lost = Object.entries(all.observed).filter(([, Class]) => {
        const instance = new Class({ size: 1 });
        instance.size = 2;
        return all.kept.get(instance) !== 2;
      });
      console.log(JSON.stringify([Object.keys(all.observed).length, lost]));`;
    expect(output.run(script)).toEqual([8, []]);
  });

  test('warns of a value given for a field that is no attribute', () => {
    const script = `
      const warnings = [];
      console.warn = (text) => warnings.push(text.split(' ')[1]);
      for (const Class of Object.values(all.noted)) new Class({ size: 1, note: 'shy' });
      console.log(JSON.stringify(warnings));`;
    expect(output.run(script)).toEqual(
      ['Own', 'Inherited', 'Built', 'Ruled', 'Triggered', 'Late'].map((name) => `${name}.note`),
    );
  });
});
