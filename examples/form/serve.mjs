// Bundles the page and serves it on this machine. With `?csp` it is under a strict Content-Security-Policy.
import fs from 'node:fs';
import http from 'node:http';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; require-trusted-types-for 'script'";
const here = (file) => fileURLToPath(new URL(file, import.meta.url));

export async function serve(port) {
  const bundle = buildSync({
    entryPoints: [here('src/main.ts')],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const files = new Map([
    ['/', ['text/html', fs.readFileSync(here('public/index.html'))]],
    ['/style.css', ['text/css', fs.readFileSync(here('public/style.css'))]],
    ['/main.js', ['text/javascript', bundle.outputFiles[0].text]],
  ]);
  const server = http.createServer((request, response) => {
    const [path, query] = request.url.split('?');
    if (!files.has(path)) return response.writeHead(404).end();
    const [type, content] = files.get(path);
    if (new URLSearchParams(query).has('csp')) response.setHeader('content-security-policy', POLICY);
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(content);
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { url } = await serve(Number(process.env.PORT ?? 8080));
  console.log(`The form is at ${url}, and under a strict policy at ${url}?csp&interpreted`);
}
