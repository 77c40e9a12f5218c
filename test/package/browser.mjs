import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { temporaryFolder } from './project.mjs';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium does not start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

/** Runs `script` in Chromium under `policy`, and returns the title that it gives the page. */
export async function titleAfter(script, policy) {
  const server = createServer(({ url }, response) => {
    const isScript = url === '/main.js';
    response.setHeader('Content-Security-Policy', policy);
    response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
    response.end(
      isScript ? script : '<title></title><script type="module" src="/main.js"></script>',
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const { stdout } = await promisify(execFile)(
      process.env.CHROMIUM ?? 'chromium',
      [
        ...FLAGS,
        `--user-data-dir=${temporaryFolder()}`,
        '--dump-dom',
        `http://127.0.0.1:${server.address().port}/`,
      ],
      { timeout: 120_000 },
    );
    return stdout.match(/<title>(.*)<\/title>/)[1];
  } finally {
    server.close();
  }
}
