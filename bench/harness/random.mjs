/** A source of random choices that gives the same ones for the same seed, an integer from 0 up. */
export function seeded(seed) {
  const modulus = 2147483647;
  let state = (seed % (modulus - 1)) + 1;
  const below = (limit) => (state = (state * 48271) % modulus) % limit;
  const between = (least, most) => least + below(most - least + 1);
  const pick = (choices) => choices[below(choices.length)];
  const hex = (length) => Array.from({ length }, () => below(16).toString(16)).join('');
  const word = () => below(2 ** 30).toString(36);
  const uuid = () => `${hex(8)}-${hex(4)}-4${hex(3)}-${pick('89ab')}${hex(3)}-${hex(12)}`;
  return { below, between, pick, word, uuid };
}
