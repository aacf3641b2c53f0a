// Playwright does not drive a stock Firefox, so a page on a loopback server posts its result back.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

export const FIREFOX = process.env.FIREFOX ?? 'firefox-esr';

const PREFERENCES = {
  'privacy.reduceTimerPrecision': false,
  'dom.max_script_run_time': 0,
  // No background traffic.
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.normandy.enabled': false,
  'app.update.enabled': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
};

/** The text that an async expression gives in a fresh Firefox, where it can import from `dir`. */
export async function evaluateInFirefox(expression, dir) {
  const page = `<script type="module">
    const post = (path) => (body) => fetch(path, { method: 'POST', body });
    (${expression}).then(post('/result'), post('/error'));
  </script>`;
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://host');
    if (request.method === 'POST') {
      const body = await text(request);
      response.end();
      return pathname === '/result'
        ? server.emit('result', body)
        : server.emit('error', new Error(body));
    }
    if (pathname === '/') return response.setHeader('content-type', 'text/html').end(page);
    const script = await readFile(join(dir, pathname)).catch(() => undefined);
    response.writeHead(script ? 200 : 404, { 'content-type': 'text/javascript' }).end(script);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = mkdtempSync(join(dir, 'profile-'));
  const lines = Object.entries(PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});`,
  );
  writeFileSync(join(profile, 'user.js'), lines.join('\n'));
  const url = `http://127.0.0.1:${server.address().port}/`;
  const browser = spawn(FIREFOX, ['--headless', '--no-remote', '--profile', profile, url], {
    stdio: 'ignore',
  });
  const closed = once(browser, 'close');
  try {
    const [result] = await once(server, 'result', { signal: AbortSignal.timeout(300_000) });
    return result;
  } finally {
    browser.kill();
    await closed;
    server.closeAllConnections();
    server.close();
  }
}
