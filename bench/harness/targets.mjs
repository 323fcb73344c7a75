// A judge takes a job's timed cells. It gives no verdict if the run left out a cell that it needs.
import { kilobytes, times } from './figures.mjs';
import { median } from './time.mjs';

const timeOf = (cell) => median(cell.samples);
const fastestFirst = (cells) => cells.toSorted((a, b) => timeOf(a) - timeOf(b));

/** The slowest cell whose name starts with `entry`, since of two dialects of decorators the slower counts. */
export const slowest = (cells, entry) =>
  fastestFirst(cells.filter((cell) => cell.entry.startsWith(entry))).at(-1);

function judge(entry, rivals, verdict) {
  const isRival = Array.isArray(rivals) ? (cell) => rivals.includes(cell.entry) : rivals;
  return (cells) => {
    const [ours, [rival]] = [slowest(cells, entry), fastestFirst(cells.filter(isRival))];
    return ours && rival && verdict(timeOf(ours) / timeOf(rival), rival);
  };
}

/** `rivals` is a list of entries or a test of a cell, and the fastest of them counts. */
export const within = (limit, rivals, entry = 'tt') =>
  judge(entry, rivals, (ratio, rival) => ({
    measured: `${times(ratio)} the time of ${rival.entry}`,
    met: ratio <= limit,
  }));

export const asFastAs = (least, rivals, entry = 'tt') =>
  judge(entry, rivals, (ratio) => ({ measured: `${times(1 / ratio)} as fast`, met: 1 / ratio >= least }));

/** A target's row of the table, in a list that is empty if it could not be judged. */
export function judged(job, goal, verdict) {
  return verdict ? [{ job, goal, ...verdict }] : [];
}

/** A bundle's limit is stated to a tenth of a KB, and its size is judged as it is shown. */
export const sizeTarget = (app, bytes, limit) => ({
  job: `bundle three fields, ${app}`,
  goal: `at most ${limit} KB gzipped`,
  measured: `${kilobytes(bytes)} KB`,
  met: Number(kilobytes(bytes)) <= limit,
});
