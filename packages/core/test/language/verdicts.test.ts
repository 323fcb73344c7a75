import fs from 'node:fs';
import path from 'node:path';
import { t } from '@tt/core';

const folder = path.resolve(__dirname, '../../../../../shared/cases');

describe.each(['type-tiny-verdicts.jsonl', 'format-verdicts.jsonl'])('%s', (name) => {
  const file = path.join(folder, name);
  if (!fs.existsSync(file)) {
    test.skip(`is skipped, because ${file} is absent`, () => {});
    return;
  }

  test('check and validate agree with every verdict', () => {
    const lines = fs.readFileSync(file, 'utf8').trim().split('\n');
    const wrong = lines.flatMap((line) => {
      const { type: text, pass, fail } = JSON.parse(line);
      const type = t(text as string);
      const agrees = (value, verdict) =>
        type.check(value) === verdict && (type.validate(value).length === 0) === verdict;
      return [
        ...pass.filter((value) => !agrees(value, true)).map((value) => ({ text, shouldPass: value })),
        ...fail.filter((value) => !agrees(value, false)).map((value) => ({ text, shouldFail: value })),
      ];
    });
    expect(lines.length).toBeGreaterThan(0);
    expect(wrong).toEqual([]);
  });
});
