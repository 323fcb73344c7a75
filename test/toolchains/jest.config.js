// The toolchain suite needs a large dependency set, so it has a script of its own and `npm test` leaves it out.
const { projects } = require('../../jest.config.js');

module.exports = {
  ...projects.find(({ displayName }) => displayName === 'e2e'),
  displayName: 'toolchains',
  rootDir: '../..',
  roots: [__dirname],
  testRegex: '\\.suite\\.ts$',
  testTimeout: 300_000,
  maxConcurrency: 2,
};
