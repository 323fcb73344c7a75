/** UTF-16 shows in a byte-order mark, or else in the zero byte beside JSON's first character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** The text of a JSON file, less any byte-order mark. It throws where it would have to guess a code page. */
export function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) throw new Error('is not UTF-8 or UTF-16 text: save it as UTF-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new Error(`has bytes on line ${line} that are not ${encoding.toUpperCase()}: save it as UTF-8`);
  }
}
