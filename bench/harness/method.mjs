// The method that every timed suite shares. docs/performance.md describes it.
import { figure } from './figures.mjs';
import { median, quantile } from './time.mjs';

/** How many processes time each figure. */
export const PASSES = 5;

/**
 * Measures every cell once in each pass, so that a host's drift falls on all alike. Every other pass runs backwards,
 * so that no cell always comes before its neighbour. Gives the cells with their `samples`.
 */
export function interleave(cells, passes, measure) {
  const sampled = cells.map((cell) => ({ ...cell, samples: [] }));
  for (let pass = 0; pass < passes; pass++) {
    for (const cell of pass % 2 === 0 ? sampled : sampled.toReversed()) cell.samples.push(measure(cell));
  }
  return sampled;
}

/** The median of some samples, and their spread: half the distance between the quartiles, as a share of the median. */
export function withSpread(samples, format = figure) {
  const middle = median(samples);
  if (samples.length === 1 || middle === 0) return format(middle);
  const spread = (quantile(samples, 0.75) - quantile(samples, 0.25)) / 2 / middle;
  return `${format(middle)} ±${Math.round(spread * 100)}%`;
}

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
