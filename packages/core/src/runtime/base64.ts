/** The characters of base64. It is written with `*`, so that long text takes no stack. */
export const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

/** How many bytes are handed to one call as its arguments. */
const CHUNK = 8192;

export function writeBase64(bytes: Uint8Array): string {
  let text = '';
  for (let index = 0; index < bytes.length; index += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(index, index + CHUNK));
  return btoa(text);
}

/** The bytes that padded base64 stands for, in the standard alphabet. */
export function readBase64(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0 || !BASE64.test(text)) return undefined;
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}
