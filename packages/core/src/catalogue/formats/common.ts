// The usual spellings of an address, which one short pattern settles. Each accepts only what the full checks accept, and
// leaves all else to them. A host here never has two hyphens in a row, so it has no `xn--` label to decode.

const EMAIL = /^\w+(?:[.+-]\w+)*@(?:[a-z\d]+[.-])+(?<=\.)[a-z][a-z]+$/;
const WEB_ADDRESS = /^https?:\/\/(?:\w+[.-])*[a-z]+(?::\d{1,4})?(?:[/?][\w.~!$&'()*+,;=:@/?-]*)?$/;

/** In so short a text, neither the local part nor a label can be too long. */
export function isCommonEmail(text: string): boolean {
  return text.length < 66 && EMAIL.test(text);
}

/**
 * The host starts at index 7 or later and ends by index 70, so no label has more than 63 characters. Very long text is
 * left to the full check, since a miss near its end would have it read twice.
 */
export function isCommonUrl(text: string): boolean {
  return (
    (text.length <= 70 || (text.length < 2000 && text.lastIndexOf('/', 70) > 7)) && WEB_ADDRESS.test(text)
  );
}
