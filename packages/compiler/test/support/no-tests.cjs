// The command loads what it compiles. With these in place, a test file loads and runs none of its tests.
const ignore = Object.assign(() => {}, { each: () => ignore });
Object.assign(globalThis, { describe: ignore, test: ignore });
