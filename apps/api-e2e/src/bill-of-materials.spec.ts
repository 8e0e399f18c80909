import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Spec, Validation } from '@cyclonedx/cyclonedx-library';

const ROOT = resolve(__dirname, '../../..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');

describe('the list of bundled packages', () => {
  const text = read('dist/apps/bom.cdx.json');
  const { components, dependencies } = JSON.parse(text);
  const namesIn = (app: string): string[] =>
    dependencies
      .find(({ ref }: any) => ref === `tidemark/${app}`)
      .dependsOn.map((ref: string) => components.find((component: any) => component['bom-ref'] === ref).name);

  it('is valid CycloneDX 1.6', async () => {
    const validator = new Validation.JsonStrictValidator(Spec.Version.v1dot6);
    expect(await validator.validate(text)).toBeNull();
    expect(await validator.validate(text.replace('"library"', '"bookshelf"'))).not.toBeNull();
  });

  it('says which bundle holds which package, direct or not', () => {
    expect(namesIn('api')).toEqual(expect.arrayContaining(['express', 'qs', '@apollo/server', 'typeorm']));
    expect(namesIn('explorer')).toEqual(expect.arrayContaining(['graphiql', 'react-dom', 'monaco-editor']));
    expect(namesIn('tracker')).toEqual(['web-vitals']);
  });

  it("has every package that Angular's builder credits, and the map's data", () => {
    const credited = read('dist/apps/dashboard/browser/licenses.txt').match(/(?<=^Package: ).*/gm)!;
    expect(namesIn('dashboard').sort()).toEqual([...credited, 'world-atlas'].sort());
  });

  it('has neither build tools nor the packages that npm installs beside the bundles', () => {
    const unbundled = ['esbuild', 'jest', 'typescript', ...Object.keys(JSON.parse(read('package.json')).dependencies)];
    expect(components.filter(({ name }: any) => unbundled.includes(name))).toEqual([]);
  });

  it('names each by a package URL with a locked version', () => {
    const locked = Object.entries<any>(JSON.parse(read('package-lock.json')).packages).map(
      ([path, { name = path.split('node_modules/').at(-1), version }]) => `pkg:npm/${name}@${version}`,
    );
    expect(components.filter(({ purl }: any) => !locked.includes(decodeURIComponent(purl)))).toEqual([]);
    expect(text).toContain('"pkg:npm/%40apollo/server@');
  });
});
