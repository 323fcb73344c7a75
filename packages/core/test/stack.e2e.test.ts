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
