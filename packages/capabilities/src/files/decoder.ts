// Decodes chunks of bytes into text, and stops at the first byte that is not valid.

type Native = InstanceType<typeof TextDecoder>;

const MORE = { stream: true };
/** A file's first bytes, up to this many, say what sort of file it is. */
const OPENING_BYTES = 4;

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, ...bytes: number[]])[] = [
  ['utf-32', 0xff, 0xfe, 0, 0],
  ['utf-32', 0, 0, 0xfe, 0xff],
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
];

/** The first bytes of archives that are often mistaken for text, each with its message. */
const ARCHIVES: readonly (readonly [problem: string, ...bytes: number[]])[] = [
  ['starts a gzip archive, not text: unpack it first', 0x1f, 0x8b, 8],
  [
    'starts a ZIP archive, such as an .xlsx or .docx file, not text: unpack or export it first',
    0x50,
    0x4b,
    3,
    4,
  ],
];

/** Whether more bytes could make these into a byte-order mark or the start of an archive. */
function mayBecomeMark(bytes: Uint8Array): boolean {
  return [...BYTE_ORDER_MARKS, ...ARCHIVES].some(
    ([, ...mark]) => bytes.length < mark.length && bytes.every((byte, at) => byte === mark[at]),
  );
}

export function strictDecoder(encoding: string): Native {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

function concat(a: Uint8Array, b: Uint8Array): Uint8Array {
  if (a.length === 0) return b;
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

/** The length of the bytes without a UTF-8 character that is cut off at their end. */
function wholeCharacters(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return bytes.length - (back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0);
  }
  return bytes.length;
}

/** The text up to the first byte that does not decode. */
function validStart(decoder: Native, bytes: Uint8Array): string {
  let text = '';
  try {
    for (let at = 0; at < bytes.length; at++) text += decoder.decode(bytes.subarray(at, at + 1), MORE);
  } catch {
    // The text ends before the byte that made the decoder throw.
  }
  return text;
}

/** UTF-16 without a mark is often valid UTF-8 too, but with a zero byte in or just after its first line. */
function startsLikeUtf16(bytes: Uint8Array): boolean {
  const [zero, newline] = [bytes.indexOf(0), bytes.indexOf(10)];
  return zero >= 0 && (newline < 0 || zero <= newline + 1);
}

export class Decoder {
  /** What is wrong with the line at which the text stopped. */
  problem: string | undefined;
  private native: Native | undefined;
  /**
   * A second decoder that stays one chunk behind. It finds the invalid byte, since a decoder that has thrown has lost
   * its state. UTF-8 does not need it.
   */
  private follower: Native | undefined;
  private held: Uint8Array = new Uint8Array(0);
  /** The bytes so far, while the encoding is a guess that rests on too few of them. */
  private opening: Uint8Array | undefined;

  constructor(
    private readonly encoding: string | undefined,
    private readonly expectsZeros: boolean,
  ) {}

  /** `last` says that no byte follows, so a character that is cut off is a problem. */
  decode(chunk: Uint8Array, last: boolean): string {
    let bytes = concat(this.held, chunk);
    if (!this.native) {
      if (last ? bytes.length === 0 : mayBecomeMark(bytes)) return this.hold(bytes, 0);
      bytes = this.choose(bytes);
      if (this.opening) this.watchOpening(bytes);
    } else if (this.opening) {
      this.watchOpening(concat(this.opening, chunk));
    }
    if (this.problem) return '';
    // Node is much quicker with UTF-8 that is not streamed, so that is cut between characters here.
    const end = this.follower || last ? bytes.length : wholeCharacters(bytes);
    this.hold(bytes, end);
    return this.convert(bytes.subarray(0, end), last);
  }

  /** Saves the remaining bytes for the next chunk. They are copied, because the reader reuses its buffer. */
  private hold(bytes: Uint8Array, from: number): string {
    this.held = new Uint8Array(bytes.subarray(from));
    return '';
  }

  /** Picks the encoding, and gives the bytes after any byte-order mark. */
  private choose(bytes: Uint8Array): Uint8Array {
    const starts = ([, ...each]: readonly [string, ...number[]]): boolean =>
      each.every((byte, at) => bytes[at] === byte);
    const [marked, ...mark] = BYTE_ORDER_MARKS.find(starts) ?? [];
    const encoding = marked ?? this.encoding;
    const packed = ARCHIVES.find(starts);
    if (packed) {
      this.problem = packed[0];
    } else if (encoding === 'utf-32') {
      this.problem = 'is in UTF-32, which the encoding option does not offer: save the file as UTF-8';
    } else {
      if (encoding === undefined && !this.expectsZeros) this.opening = new Uint8Array(0);
      this.native = strictDecoder(encoding ?? 'utf-8');
      if (this.native.encoding !== 'utf-8') this.follower = strictDecoder(this.native.encoding);
    }
    return bytes.subarray(mark.length);
  }

  /** A short first chunk is decoded at once, so the sign of UTF-16 may come with a later one. */
  private watchOpening(opening: Uint8Array): void {
    this.opening = opening.length < OPENING_BYTES ? new Uint8Array(opening) : undefined;
    if (startsLikeUtf16(opening)) {
      this.problem =
        "has a zero byte, as in UTF-16 with no byte-order mark: set the encoding option to 'utf-16le', 'utf-16be' or 'utf-8'";
    }
  }

  private convert(bytes: Uint8Array, last: boolean): string {
    const native = this.native!;
    try {
      if (!this.follower) return native.decode(bytes);
      // Always streamed: otherwise some versions of Node read Windows-1252 as Latin-1.
      const text = native.decode(bytes, MORE) + (last ? native.decode() : '');
      this.follower.decode(bytes, MORE);
      return text;
    } catch {
      const name = native.encoding.toUpperCase();
      this.problem = `is not valid ${name}: set the encoding option to the file's encoding, such as 'windows-1252'`;
      return validStart(this.follower ?? strictDecoder('utf-8'), bytes);
    }
  }
}
