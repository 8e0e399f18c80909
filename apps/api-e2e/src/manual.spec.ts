import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Install } from '@tidemark/testing';

const ROOT = resolve(__dirname, '../../..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
const REFERENCE = read('docs/command-line.md');

describe('the manual', () => {
  const install = new Install();
  afterAll(() => install.dispose());

  /** The help of each command that does something itself, by its name. */
  async function helpOf(...words: string[]): Promise<[string, string][]> {
    const help = await install.run([...words, '--help']);
    const listed = help
      .split('\nCommands:\n')[1]
      ?.split('\n\n')[0]
      .match(/^ {2}(?!help )[a-z]+/gm);
    if (!listed) return [[words.join(' '), help]];
    return (await Promise.all(listed.map((name) => helpOf(...words, name.trim())))).flat();
  }

  it('has every command with all of its flags, and --help has an example of each', async () => {
    const commands = await helpOf();
    expect(commands.length).toBeGreaterThan(10);
    for (const [name, help] of commands) {
      expect(help).toMatch(new RegExp(`Examples:\\n.*tidemark ${name}`));
      const section = REFERENCE.split('\n### ').find((text) => text.split('\n')[0].includes(`\`${name}`)) ?? '';
      const flags = help.match(/(?<=^ {2})--[a-z-]+/gm) ?? [];
      expect([name, ...flags].filter((word) => !section.includes(word))).toEqual([]);
    }
  });

  it('has every setting', () => {
    const settings = read('apps/api/src/settings.ts').match(/(?<=')[A-Z][A-Z_]{3,}(?=')/g)!;
    expect(settings).toContain('DATABASE_URL');
    expect(settings.filter((name) => !REFERENCE.includes(`| \`${name}\``))).toEqual([]);
  });

  it('is listed page by page in the README', () => {
    expect(PAGES.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
  });

  it('links only to files and headings that exist', () => {
    const anchorsOf = (path: string) =>
      read(path)
        .match(/(?<=^#+ ).*/gm)
        ?.map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    const broken = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...PAGES].flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].flatMap(([link, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        const isThere = existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target)?.includes(anchor));
        return isThere ? [] : `${page}: ${link}`;
      }),
    );
    expect(broken).toEqual([]);
  });

  it.each([
    [['imprt'], 'Did you mean import?'],
    [['help', 'site', 'ad'], 'Did you mean add?'],
    [['import', 'events.ndjson', '--sit', 'example.com'], 'Did you mean --site?'],
    [['import', 'events.ndjson'], '--site <domain> is required'],
  ])('is not needed to fix a slip in %j', async (args, advice) => {
    const { code, stderr } = await install.attempt(args);
    expect([code, stderr.split('\n')]).toEqual([1, [expect.stringContaining(advice), '']]);
  });

  it('is matched by the help of a command within a command', async () => {
    expect(await install.run(['help', 'site', 'add'])).toContain('Examples:\n  tidemark site add');
  });

  it('describes the version that --version prints', async () => {
    expect(await install.run(['--version'])).toBe(`${JSON.parse(read('package.json')).version}\n`);
  });
});
