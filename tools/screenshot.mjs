// Writes docs/screenshot.png: the Overview of the sample site. Run `npm run build` first.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from './setup/programs.cjs';
import { EXECUTABLE, inWorkspace } from './setup/workspace.mjs';

const [EMAIL, PASSWORD] = ['admin@sample.example', randomUUID()];
const PICTURE = inWorkspace('docs/screenshot.png');

async function originOf(server) {
  for await (const text of server.stdout.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
    const origin = /running at (http:\S+)/.exec(text)?.[1];
    if (origin) return origin;
  }
  throw new Error('The server did not start.');
}

async function photograph(origin) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({
      viewport: { width: 1360, height: 900 },
      locale: 'en-GB',
      reducedMotion: 'reduce',
    });
    await page.goto(`${origin}/overview`);
    await page.getByLabel('Email').fill(EMAIL);
    await page.getByLabel('Password').fill(PASSWORD);
    await page.keyboard.press('Enter');
    await page.locator('body:has(canvas):not(:has([aria-busy=true]))').waitFor();
    await page.screenshot({ path: PICTURE });
  } finally {
    await browser.close();
  }
}

const folder = mkdtempSync(join(tmpdir(), 'tidemark-screenshot-'));
const options = { cwd: folder, env: { PATH: process.env.PATH, DATABASE_URL: 'sqlite:tidemark.db', PORT: '0' } };
const run = (args, input) => execFileSync(process.execPath, [EXECUTABLE, ...args], { ...options, input });

run(['demo']);
run(['user', 'add', EMAIL, '--role', 'admin', '--name', 'Admin', '--password-stdin'], PASSWORD);
const server = spawn(process.execPath, [EXECUTABLE, 'serve'], { ...options, stdio: ['ignore', 'pipe', 'inherit'] });
const exit = once(server, 'exit');
try {
  await photograph(await originOf(server));
  console.log(`Wrote ${PICTURE}.`);
} finally {
  server.kill();
  await exit;
  rmSync(folder, { recursive: true, force: true });
}
