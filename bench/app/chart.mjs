// The app as a chart. A bar's length is requests a second, from zero, so twice as long is twice as fast.
import { figure } from '../harness/figures.mjs';
import { median } from '../harness/time.mjs';

const [WIDTH, TOP, ROW, LABEL, BAR] = [640, 38, 22, 125, 430];

function bar({ library, entry, samples }, row, fastest) {
  const [y, ns] = [TOP + row * ROW, median(samples)];
  const length = Math.max(1, Math.round((BAR * fastest) / ns));
  const [colour, weight] = library === 'tt' ? ['#0969da', ' font-weight="bold"'] : ['#8c959f', ''];
  return [
    `<text x="${LABEL - 8}" y="${y + 11}" text-anchor="end"${weight}>${entry.replaceAll('`', '')}</text>`,
    `<rect x="${LABEL}" y="${y}" width="${length}" height="14" fill="${colour}"/>`,
    `<text x="${LABEL + length + 6}" y="${y + 11}"${weight}>${figure(ns)} ns</text>`,
  ].join('');
}

/** Takes the rows of the app's table, fastest first. */
export function drawChart(rows) {
  const height = TOP + rows.length * ROW + 8;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    '<title>The speed of tt and its peers in an app of 40 request classes</title>',
    `<rect width="${WIDTH}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="${WIDTH / 2}" y="22" text-anchor="middle" fill="#59636e">Requests a second: longer is faster. Each label is the time of one request.</text>`,
    ...rows.map((each, row) => bar(each, row, median(rows[0].samples))),
    '</svg>\n',
  ].join('\n');
}
