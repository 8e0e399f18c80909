import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Install } from '@tidemark/testing';

const COUNT = 30_000;

function* errorsWithLongStacks() {
  for (let n = 0; n < COUNT; n++) {
    const frames = Array.from(
      { length: 100 },
      (_, line) => `    at step${line} (https://example.com/assets/main-5f3a9c1e.js:${line + 1}:${n})`,
    );
    const event = {
      id: `${n}`,
      type: 'error',
      at: '2026-03-01T12:00:00Z',
      visitor: `${n % 5000}`,
      url: 'https://example.com/',
    };
    yield `${JSON.stringify({ ...event, message: 'Out of tea', stack: `Error: Out of tea\n${frames.join('\n')}` })}\n`;
  }
}

it('imports errors with 7 kB stacks within the 400 MB that the manual promises', async () => {
  const install = new Install();
  try {
    const file = join(install.folder, 'errors.ndjson');
    await Promise.all([
      install.run(['site', 'add', 'example.com']),
      pipeline(errorsWithLongStacks, createWriteStream(file)),
    ]);
    const tellPeak = install.save(
      'peak.cjs',
      "process.on('exit', () => console.log('peak', process.resourceUsage().maxRSS));",
    );
    const { code, stdout } = await install.attempt(['import', file, '--site', 'example.com'], '', {
      NODE_OPTIONS: `--require ${JSON.stringify(tellPeak)}`,
    });
    expect([code, stdout]).toEqual([0, expect.stringContaining('30,000')]);
    expect(Number(/peak (\d+)\s*$/.exec(stdout)![1]) / 1024).toBeLessThan(400);
  } finally {
    await install.dispose();
  }
}, 180_000);
