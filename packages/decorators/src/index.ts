export * from './signatures/index.js';
