// Four panels of bars. A bar's length is calls a second, from zero, so twice as long is twice as fast.
import { figure } from '../harness/figures.mjs';
import { jobs } from './jobs.mjs';

const PANELS = ['check-order', 'parse-query', 'build-order', 'list-issues'];
const [WIDTH, HEIGHT, ROW, LABEL, BAR] = [430, 250, 20, 115, 230];
const COLOURS = { tt: '#0969da', 'hand-written': '#d0d7de' };

function bar({ library, entry, ns }, row, fastest) {
  const y = 34 + row * ROW;
  const length = Math.max(1, Math.round((BAR * fastest) / ns));
  const weight = library === 'tt' ? ' font-weight="bold"' : '';
  return [
    `<text x="${LABEL - 8}" y="${y + 11}" text-anchor="end"${weight}>${entry}</text>`,
    `<rect x="${LABEL}" y="${y}" width="${length}" height="14" fill="${COLOURS[library] ?? '#8c959f'}"/>`,
    `<text x="${LABEL + length + 6}" y="${y + 11}"${weight}>${figure(ns)} ns</text>`,
  ].join('');
}

function panel(job, index, timed) {
  const cells = timed
    .filter((cell) => cell.job === job && !cell.entry.includes('legacy'))
    .sort((a, b) => a.ns - b.ns);
  const { title } = jobs[job];
  return [
    `<g transform="translate(${10 + (index % 2) * WIDTH} ${30 + Math.floor(index / 2) * HEIGHT})">`,
    `<text x="${LABEL}" y="22" font-size="15" font-weight="bold">${title[0].toUpperCase()}${title.slice(1)}</text>`,
    ...cells.map((cell, row) => bar(cell, row, cells[0].ns)),
    '</g>',
  ].join('\n');
}

export function drawChart(timed) {
  const [width, height] = [2 * WIDTH + 20, 2 * HEIGHT];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" role="img" font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    '<title>The speed of tt and its peers at four jobs</title>',
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    `<text x="${width / 2}" y="22" text-anchor="middle" fill="#59636e">Calls a second: longer is faster. Each label is the time of one call.</text>`,
    ...PANELS.map((job, index) => panel(job, index, timed)),
    '</svg>\n',
  ].join('\n');
}
