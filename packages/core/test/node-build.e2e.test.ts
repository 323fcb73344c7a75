// Node's build makes its Unicode patterns at first use, so it is tested apart from the source.
import { execFileSync } from 'node:child_process';

const program = `
  const { Hostname, LowerCaseStr, NumericCode, PublicEmail, UpperCaseStr, WebUrl, library, t, Int } = core;
  const verdicts = () => [
    ['xn--mnchen-3ya.de', 'xn--ngba1o', 'xn--hello-zed', 'xn--ll-0ea', 'xn--al-0ea'].map((text) => Hostname.check(text)),
    ['жук', 'Жук'].map((text) => LowerCaseStr.check(text)),
    ['ЖУК', 'Жук'].map((text) => UpperCaseStr.check(text)),
    ['zoë@münchen.de', 'zoë@-münchen.de', 'z😀@münchen.de'].map((text) => PublicEmail.check(text)),
    ['https://münchen.de/ä', 'https://münchen.de/\\u0085'].map((text) => WebUrl.check(text)),
    NumericCode.parse('12–34 56'),
    library('Läden', { Größe: Int }).typeNames,
    t('ArrayRef[Läden::Größe]').check([1]),
  ];
  console.log(JSON.stringify([verdicts(), verdicts()]));`;

test.each([
  ['commonjs', "const core = require('@tt/core');"],
  ['module', "import * as core from '@tt/core';"],
])('as %s, Unicode patterns give the same verdicts at their first use and after it', (type, load) => {
  const output = execFileSync(process.execPath, [`--input-type=${type}`, '-e', load + program], {
    cwd: __dirname,
  });
  const expected = [
    [true, true, false, true, false],
    [true, false],
    [true, false],
    [true, false, false],
    [true, false],
    '123456',
    ['Größe'],
    true,
  ];
  expect(JSON.parse(`${output}`)).toEqual([expected, expected]);
});
