// RFC 3492. Its constants: base 36, thresholds from 1 to 26, skew 38, damping 700, and a first bias of 72.

function nextBias(distance: number, length: number, isFirst: boolean): number {
  let delta = Math.floor(distance / (isFirst ? 700 : 2));
  delta += Math.floor(delta / length);
  let bias = 0;
  for (; delta > 455; bias += 36) delta = Math.floor(delta / 35);
  return bias + Math.floor((36 * delta) / (delta + 38));
}

/** The text that a short, lower-case Punycode string stands for, if it is well formed. */
export function decodePunycode(text: string): string | undefined {
  const end = Math.max(text.lastIndexOf('-'), 0);
  const output = [...text.slice(0, end)];
  let [point, position, bias] = [128, 0, 72];
  for (let index = end && end + 1; index < text.length; position++) {
    const start = position;
    for (let weight = 1, step = 36; ; step += 36) {
      const digit = (parseInt(text.charAt(index++), 36) + 26) % 36;
      const threshold = Math.min(Math.max(step - bias, 1), 26);
      position += digit * weight;
      if (!(digit >= threshold)) break;
      weight *= 36 - threshold;
    }
    const length = output.length + 1;
    point += Math.floor(position / length);
    // A missing or foreign digit has made this NaN.
    if (!(point <= 0x10ffff) || (point >= 0xd800 && point <= 0xdfff)) return undefined;
    bias = nextBias(position - start, length, start === 0);
    position %= length;
    output.splice(position, 0, String.fromCodePoint(point));
  }
  return output.join('');
}
