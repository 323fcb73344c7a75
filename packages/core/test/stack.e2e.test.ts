import { execFileSync } from 'node:child_process';

// In a process of its own, because Jest's source maps do not survive a full stack.
test.each([true, false])('a maxDepth beyond the stack still ends in an issue (compile: %p)', (compile) => {
  const program = `
    const { ArrayRef, configure, Dict } = require('@tt/core');
    configure({ maxDepth: Infinity, compile: ${compile} });
    const Tree = Dict({ kids: ArrayRef(() => Tree) });
    const tree = Array.from({ length: 100000 }).reduce((kid) => ({ kids: [kid] }), { kids: [] });
    console.log(JSON.stringify([Tree.check(tree), Tree.validate(tree).map((issue) => issue.code)]));`;
  const output = execFileSync(process.execPath, ['-e', program], { cwd: __dirname });
  expect(JSON.parse(`${output}`)).toEqual([false, ['too_deep']]);
});

// V8 goes over to this by itself in a process that has compiled many patterns.
test('long text exhausts no stack where patterns are not optimised', () => {
  const program = `
    const { Bitfield, IsoDuration, IsoTime, UriStr } = require('@tt/core');
    const { StrToArray, Uri } = require('@tt/coerce');
    const digits = '1'.repeat(20_000_000);
    console.log(JSON.stringify([
      IsoDuration.check('P' + digits + 'D'),
      IsoTime.check('00:00:00.' + digits + 'Z'),
      UriStr.check('x://[v' + digits + '.a]'),
      !Bitfield({ A: 1 }).safeParse(digits).ok,
      StrToArray.safeParse(digits).ok,
      Uri.safeParse('a' + digits + ':b').ok,
    ]));`;
  const output = execFileSync(process.execPath, ['--no-regexp-optimization', '-e', program], {
    cwd: __dirname,
  });
  expect(JSON.parse(`${output}`)).toEqual([true, true, true, true, true, true]);
});
