// Under Bun, the ES module of `expect` exports nothing but `undefined`.
module.exports = require('expect').expect;
