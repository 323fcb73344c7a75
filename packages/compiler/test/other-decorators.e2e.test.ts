import { Folder } from './support/command.js';

const SOURCE = `
  import { Int, Str, Dict } from '@tt/core';
  import { before, has, model, Model, rule } from '@tt/decorators';

  const reflect = Reflect as any;
  const route = (target: any, key: any, descriptor?: any): any => {
    const method = descriptor?.value ?? target;
    const replaced = function (this: unknown) {
      return \`routed \${method.call(this)}\`;
    };
    reflect.defineMetadata('path', '/feed', replaced);
    if (descriptor) reflect.defineMetadata('returns', 'text', target, key);
    return descriptor ? { ...descriptor, value: replaced } : replaced;
  };

  @model
  export class Horse extends Model<Horse> {
    @has(Int) accessor age = 1;
    @has(Str, { initArg: 'coat_colour' }) coat = 'bay';
    note = '';
    @route feed() {
      return 'hay';
    }
    @rule() isFit(): any {
      return 'is lame';
    }
  }

  @model
  export class Foal extends Horse {
    @before('feed') wash() {}
  }

  export const Env = Dict({ MUST: Str });`;

const SCRIPT = `
  import ${JSON.stringify(require.resolve('reflect-metadata'))};
  const { Horse, Foal, Env } = await import('./out/index.js');
  const warnings = [];
  console.warn = (text) => warnings.push(text.split(' ')[1]);
  const errorOf = (action) => { try { action(); } catch (error) { return error.name; } };
  for (const round of [1, 2]) [Horse.parse({ coat: 'grey' }), new Horse({ note: 'shy' })];
  console.log(JSON.stringify({
    warnings: [...warnings],
    fed: new Foal().feed(),
    own: Object.hasOwn(Horse.prototype, 'feed'),
    returns: Reflect.getOwnMetadata('returns', Horse.prototype, 'feed'),
    path: Reflect.getOwnMetadata('path', Foal.prototype.feed),
    write: errorOf(() => (new Horse().age = 'x')),
    joi: errorOf(() => Env.validate({ MUST: 'x' }, { allowUnknown: true })),
  }));`;

test.each([
  ['standard', false],
  ['legacy', true],
])(
  "compiled %s classes keep other decorators' marks, and warn as live ones do",
  (_, experimentalDecorators) => {
    const folder = new Folder({ 'index.ts': SOURCE, 'use.mjs': SCRIPT }, { experimentalDecorators });
    // The source runs as it is compiled, so it needs reflect-metadata then too.
    const preload = ['--require', require.resolve('reflect-metadata')];
    const command = require.resolve('../bin/tt.cjs');
    expect(folder.node(...preload, command, 'compile', '--out', 'out', 'index.ts').stderr).toBe('');
    expect(JSON.parse(folder.run('use.mjs'))).toEqual({
      warnings: ['Horse.coat', 'Horse.isFit', 'Horse.note'],
      fed: 'routed hay',
      own: true,
      ...(experimentalDecorators && { returns: 'text' }),
      path: '/feed',
      write: 'ValidationError',
      joi: 'DefinitionError',
    });
  },
);
