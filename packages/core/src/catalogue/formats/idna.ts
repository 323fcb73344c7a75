// Which labels IDNA2008 allows (RFC 5891 to 5893), by the Unicode data of the JavaScript engine.
/* eslint-disable no-misleading-character-class -- marks and joiners are listed one by one on purpose */

const hasOnlyAllowed = (label: string): boolean =>
  /^(?:[-\xb7\xdf\u0375\u03c2\u05f3\u05f4\u06fd\u06fe\u0f0b\u200c\u200d\u3007\u30fb]|(?![\p{CWKCF}\u0640\u07fa\u1100-\u11ff\u20d0-\u20ff\u302e-\u3035\u303b\ua960-\ua97f\ud7b0-\ud7ff\u{1d100}-\u{1d24f}])[\p{L}\p{Nd}\p{Mn}\p{Mc}])+$/u.test(
    label,
  );

/** Looks for a mark or hyphens out of place, and for the characters that are allowed only beside certain others. */
const hasMisplaced = (label: string): boolean =>
  /^[\p{M}-]|-$|^..--|(?<!l)\xb7|\xb7(?!l)|\u0375(?!\p{sc=Grek})|(?<!\p{sc=Hebr})[\u05f3\u05f4]|^(?!.*[\p{sc=Hira}\p{sc=Kana}\p{sc=Hani}]).*\u30fb|^(?=.*[\u0660-\u0669]).*[\u06f0-\u06f9]/u.test(
    label,
  );

// Engines do not expose joining types. These are the scripts that join, less the Arabic letters that join on one side.
const isCursive = (letter: string): boolean =>
  /(?=\p{L})(?![\u0621\u0674\u06e5\u06e6])[\p{sc=Arab}\p{sc=Syrc}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Mong}\p{sc=Phag}\p{sc=Mani}\p{sc=Phlp}\p{sc=Rohg}\p{sc=Sogd}\p{sc=Chrs}\p{sc=Ougr}\p{sc=Adlm}]/u.test(
    letter,
  );
const JOINS_BACK_ONLY =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5\u06ee\u06ef]/;

/** Normalising sorts marks by combining class, and a virama's, 9, is the only one between these two marks'. */
function isVirama(mark: string): boolean {
  const swaps = (first: string, second: string): boolean =>
    first !== second && (first + second).normalize('NFD') === second + first;
  return mark !== '' && swaps(mark, '\u3099') && swaps('\u05b0', mark);
}

function joinersFit(label: string): boolean {
  return [...label.matchAll(/[\u200c\u200d]/g)].every(({ 0: joiner, index }) => {
    const [before, after] = [label.slice(0, index), label.slice(index + 1)];
    if (isVirama([...before].pop() ?? '')) return true;
    const left = /(\P{Mn}?)\p{Mn}*$/u.exec(before)![1]!;
    const right = /\P{Mn}|$/u.exec(after)![0];
    return joiner === '\u200c' && isCursive(left) && !JOINS_BACK_ONLY.test(left) && isCursive(right);
  });
}

export function isUnicodeLabel(label: string): boolean {
  return hasOnlyAllowed(label) && !hasMisplaced(label) && label.normalize() === label && joinersFit(label);
}

/** In the order of `MARKS`: a mark, an Arabic digit, a European digit, a right-to-left letter, a neutral. */
const directions = (): RegExp =>
  /(\p{Mn})|([\u0660-\u0669\u{10d30}-\u{10d49}])|([\d\u06f0-\u06f9])|([\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}])|([-\xb7\u02b9\u02ba\u02c6-\u02cf\u02ec\u0375\u200c\u200d\u2e2f\u30fb\ua67f\ua717-\ua71f\ua788])|./gu;
const MARKS = 'maern';

/** Once a name has right-to-left text, each of its labels must keep to one direction. */
export function keepsDirection(labels: readonly string[]): boolean {
  const direction = directions();
  const shapes = labels.map((label) =>
    label.replace(
      direction,
      (_, ...groups: unknown[]) => MARKS[groups.slice(0, 5).findIndex(Boolean)] ?? 'l',
    ),
  );
  const isSound = (shape: string): boolean =>
    /^(?:l(?:[lenm]*[le])?|r(?:[renm]*[re]|[ranm]*[ra])?)m*$/.test(shape);
  return !/[ra]/.test(shapes.join('')) || shapes.every(isSound);
}
