/**
 * Runs one part of the benchmark under a heading. If it fails, the error is printed and the process will end with
 * status 1, but the other parts still run. Gives the part's result, or `undefined` after a failure.
 */
export async function attempt(name, work) {
  const start = performance.now();
  console.log(`\n## ${name}`);
  try {
    const result = await work();
    console.log(`\n${name} took ${Math.round((performance.now() - start) / 1000)} s`);
    return result;
  } catch (error) {
    console.error(`\n${name} failed:`, error);
    process.exitCode = 1;
    return undefined;
  }
}

/** Takes the results of `attempt` by name, and prints the names of the parts that failed. */
export function printFailures(results) {
  const failed = Object.keys(results).filter((name) => results[name] === undefined);
  if (failed.length > 0) console.log(`\nThese failed, and gave no figures: ${failed.join(', ')}`);
}
