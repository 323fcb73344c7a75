import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

export interface Position {
  readonly line: number;
  readonly character: number;
}

/** Takes the `mappings` of a source map that has one source, and moves each position in that source. */
export function remap(mappings: string, move: (position: Position) => Position): string {
  const moveSegment = (segment: SourceMapSegment): SourceMapSegment => {
    if (segment.length === 1) return segment;
    const { line, character } = move({ line: segment[2], character: segment[3] });
    return [segment[0], 0, line, character];
  };
  return encode(decode(mappings).map((segments) => segments.map(moveSegment)));
}
