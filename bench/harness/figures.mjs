/** A number to three significant digits, or two below 10. */
export const figure = (value) => Number(value.toPrecision(Math.abs(value) < 10 ? 2 : 3)).toLocaleString('en');

export const kilobytes = (bytes) => (bytes / 1024).toFixed(1);

export const times = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : figure(ratio)}×`;

/** A Markdown table, padded so that it reads in a terminal too. Columns after the first `left` hold figures. */
export function table(head, rows, left = 1) {
  const widths = head.map((_, column) => Math.max(4, ...[head, ...rows].map((row) => row[column].length)));
  const pad = (cell, column) => (column < left ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < left ? '-' : ':'));
  return [head, rule, ...rows].map((row) => `| ${row.map(pad).join(' | ')} |`).join('\n');
}

export function targetsTable(targets) {
  const rows = targets.map(({ job, goal, measured, met }) => [
    job,
    goal,
    measured,
    met ? 'met' : '**missed**',
  ]);
  return table(['job', 'target', 'measured', 'result'], rows, 4);
}
