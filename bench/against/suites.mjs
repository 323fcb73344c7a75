// The suites that can be compared between two checkouts. `cellsOf` builds and verifies tt's cells, and `read` takes the
// figures from what a cell's process prints.
import * as app from '../app/suite.mjs';
import * as capabilities from '../capabilities/suite.mjs';
import * as compiled from '../compiled/suite.mjs';
import * as load from '../load/suite.mjs';
import * as nest from '../nest/suite.mjs';
import * as speed from '../speed/suite.mjs';
import * as startup from '../startup/suite.mjs';
import * as strings from '../strings/suite.mjs';
import * as types from '../types/suite.mjs';

const onlyOurs = (options) => ({ ...options, only: new RegExp(`^(?=tt).*(?:${options.only.source})`) });
const sum = (figures) => figures.reduce((total, each) => total + each);
const ours = (cells) => cells.filter(({ entry }) => entry.startsWith('tt'));

export const COMPARED = {
  app: { unit: 'ns a request', cellsOf: (options) => app.cellsOf(onlyOurs(options)) },
  speed: {
    unit: 'ns a call',
    async cellsOf(options) {
      const core = await import('@tt/core');
      const jobs = options.jobs.filter((job) => job !== 'encode-order' || 'encode' in core);
      return speed.cellsOf({ ...onlyOurs(options), jobs }, ['tt']);
    },
  },
  compiled: { unit: 'ns a call', cellsOf: (options) => compiled.cellsOf(options, ['compiled']) },
  startup: { unit: 'ms', cellsOf: () => ours(startup.cellsOf()) },
  types: { unit: 'ms', cellsOf: () => ours(types.cellsOf()), read: ({ ms }) => ms },
  strings: {
    unit: 'ms for 1 MB',
    // A shorter time, taken once, is too near the timer's grain for a ratio to mean anything.
    floor: 1,
    cellsOf: strings.cellsOf,
    read: (results) =>
      Object.fromEntries(
        results.flatMap(({ name, check, parse }) => [
          [`${name}.check`, check],
          [`${name}.safeParse`, parse],
        ]),
      ),
  },
  load: {
    unit: 'ms',
    cellsOf: load.cellsOf,
    read: ({ ms, valid, invalid }) => ms ?? { valid: sum(valid), invalid: sum(invalid) },
  },
  capabilities: { unit: 'ms', cellsOf: capabilities.cellsOf, read: ({ cpuMs }) => cpuMs },
  nest: {
    unit: 'CPU µs a request',
    cellsOf: ({ quick }) => nest.cellsOf(quick ? [50, 100] : [1000, 1000], ['tt']),
    read: (results) => Object.fromEntries(Object.entries(results).map(([title, { cpu }]) => [title, cpu])),
  },
};
