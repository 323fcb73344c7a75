const withEachDigitAs = (pattern: string): string =>
  'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx'.replace(/x/g, pattern);

// A hex digit is a word character that is not `_` or a later letter. With `[\da-f]`, V8 would branch on whether each is a
// figure or a letter, which the processor cannot guess. It would also make a loop of a count such as `{8}`.
const UUID = new RegExp(`^(?=${withEachDigitAs('\\w')}$)${withEachDigitAs('[^g-z_]')}`, 'i');

export const isUuid = (text: string): boolean => UUID.test(text);
