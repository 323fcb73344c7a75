// The method that every timed suite shares. docs/performance.md describes it.
import { figure } from './figures.mjs';
import { median, quantile } from './time.mjs';

/** How many processes time each figure. */
export const PASSES = 5;

/**
 * The order in which cells are measured: each once in every pass, so that a host's drift falls on all alike. Every other
 * pass runs backwards, so that no cell always comes before its neighbour.
 */
const inTurn = (cells, passes) =>
  Array.from({ length: passes }, (_, pass) => (pass % 2 === 0 ? cells : cells.toReversed())).flat();

/** Measures the cells in turn, and gives them with their `samples`. */
export function interleave(cells, passes, measure) {
  const sampled = cells.map((cell) => ({ ...cell, samples: [] }));
  for (const cell of inTurn(sampled, passes)) cell.samples.push(measure(cell));
  return sampled;
}

/** Makes one result of several with the same structure. Each of its numbers is the median of theirs. */
export function medians(results) {
  const [first] = results;
  if (typeof first !== 'object') return typeof first === 'number' ? median(results) : first;
  const at = (key) => medians(results.map((result) => result[key]));
  if (Array.isArray(first)) return first.map((_, index) => at(index));
  return Object.fromEntries(Object.keys(first).map((key) => [key, at(key)]));
}

/** The median of some samples, and their spread: half the distance between the quartiles, as a share of the median. */
export function withSpread(samples, format = figure) {
  const middle = median(samples);
  if (samples.length === 1 || middle === 0) return format(middle);
  const spread = (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / middle;
  return `${format(middle)} ±${Math.round(spread * 100)}%`;
}

/** The same for samples that are each a series of figures. */
export const seriesWithSpread = (samples) =>
  samples[0].map((_, index) => withSpread(samples.map((series) => series[index]))).join(' / ');

/**
 * Gives `work` good and bad values in turn, as a server has had before long. What it answers is verified elsewhere.
 * V8 records nothing about a function's first few calls, so one round alone might leave no trace.
 */
export function showBadInput(work, good, bad, rounds = 10) {
  for (let round = 0; round < rounds; round++) {
    for (const [index, value] of bad.entries()) {
      work(good[(round * bad.length + index) % good.length]);
      try {
        work(value);
      } catch {
        // Most entries refuse by throwing.
      }
    }
  }
}
