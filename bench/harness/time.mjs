/** The CPU time of this process in nanoseconds. Unlike the clock, it does not count waiting for a core. */
export function cpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) * 1000;
}

export function quantile(figures, share) {
  return figures.toSorted((a, b) => a - b)[Math.round((figures.length - 1) * share)];
}

export const median = (figures) => quantile(figures, 0.5);

/** The least CPU time that `work` takes in a few tries, in milliseconds. */
export function fastestOf(tries, work) {
  let least = Infinity;
  for (let count = 0; count < tries; count++) {
    const start = cpuTime();
    work();
    least = Math.min(least, cpuTime() - start);
  }
  return least / 1e6;
}

// Long enough for a round to pay for collecting its own garbage.
const ROUND = 8e6;
const WARM_UP = 200e6;

/** Nanoseconds for one call of `work`: the median of many rounds over all the inputs. */
export function timePerCall(work, inputs, rounds, leastSweeps = 20) {
  const kept = new Array(inputs.length).fill(null);
  const sweep = () => {
    for (let index = 0; index < inputs.length; index++) kept[index] = work(inputs[index]);
  };
  const round = (sweeps) => {
    const start = cpuTime();
    for (let count = 0; count < sweeps; count++) sweep();
    return cpuTime() - start;
  };

  // V8 optimises by the number of calls, so slow code gets a least number of them as well as a least time.
  let sweeps = 1;
  for (let spent = 0, done = 0; spent < WARM_UP || done < leastSweeps;) {
    const taken = round(sweeps);
    spent += taken;
    done += sweeps;
    sweeps = Math.min(sweeps * 4, Math.ceil((sweeps * ROUND) / Math.max(taken, 1)));
  }
  const times = Array.from({ length: rounds }, () => round(sweeps) / sweeps / inputs.length);
  if (kept.includes(null)) throw new Error('A call gave no result');
  return median(times);
}
