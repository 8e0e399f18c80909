import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import ts from 'typescript';
import { BUILD } from './recorder';

describe('the build', () => {
  it.each([
    ['tracker.js', 2000],
    ['tracker-vitals.js', 7000],
  ])('has %s in at most %i gzipped bytes, and its compressed copies', (name, budget) => {
    const [plain, gzipped, brotli] = ['', '.gz', '.br'].map((extension) => readFileSync(join(BUILD, name + extension)));
    expect(gzipped!.length).toBeLessThanOrEqual(budget);
    expect([gunzipSync(gzipped!), brotliDecompressSync(brotli!)]).toEqual([plain, plain]);
  });

  describe.each([
    ['workspace', resolve(BUILD, '../../..')],
    ['package of its own', BUILD],
  ])('as tidemark/tracker from the %s', (_, source) => {
    let app: string;
    beforeAll(() => {
      app = mkdtempSync(join(tmpdir(), 'tidemark-app-'));
      mkdirSync(join(app, 'node_modules'));
      symlinkSync(source, join(app, 'node_modules/tidemark'), 'junction');
    });
    afterAll(() => rmSync(app, { recursive: true }));

    it('can be imported and called on a server', () => {
      const code = `import * as t from 'tidemark/tracker';
        t.init({}); t.track('a'); t.captureError(1); console.log(...Object.keys(t))`;
      const options = { cwd: app, encoding: 'utf8' } as const;
      const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], options);
      expect(printed).toBe('captureError init track\n');
    });

    it('has types', () => {
      const file = join(app, 'main.mts');
      writeFileSync(file, `import { init, track } from 'tidemark/tracker'; track('a', { n: 1 }); init({ site: 'a' });`);
      const options = { module: ts.ModuleKind.NodeNext, strict: true, lib: ['lib.es5.d.ts'], types: [] };
      const faults = ts.getPreEmitDiagnostics(ts.createProgram([file], options));
      expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([
        expect.stringContaining("Property 'endpoint' is missing"),
      ]);
    });
  });
});
