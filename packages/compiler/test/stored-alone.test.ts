import * as stored from './stored/format-1/output/index.js';
import { testStoredClasses } from './stored/shared-behaviour.js';

describe('stored output, with its own functions', () => {
  testStoredClasses(stored);

  test('its types check, parse and join with or', () => {
    expect([2, 3, 'small'].map(stored.Even.or(stored.Size).check)).toEqual([true, false, true]);
    expect(stored.Point.parse({ x: '1', y: 2 })).toEqual({ x: 1, y: 2 });
    expect(stored.Size.values).toEqual(['small', 'large']);
  });
});
