import { writeFileSync } from 'node:fs';
import { bundledPackagesOf } from '../bundled-packages.mjs';
import { inWorkspace, readIfThere } from './workspace.mjs';

const purlOf = ({ name, version }) => `pkg:npm/${name.replace('@', '%40')}@${encodeURIComponent(version)}`;

function componentOf({ name, version, license }) {
  const purl = purlOf({ name, version });
  const licenses = typeof license === 'string' ? [{ expression: license }] : undefined;
  return { type: 'library', 'bom-ref': purl, name, version, purl, licenses };
}

/** Writes the CycloneDX list of what these apps' bundles hold. It has no date, so equal builds give equal files. */
export function writeBillOfMaterials(apps) {
  const { name, version, license } = JSON.parse(readIfThere('package.json'));
  const bundles = apps.map((app) => ({ ref: `${name}/${app}`, packages: bundledPackagesOf(app) }));
  const packages = new Map(bundles.flatMap((bundle) => bundle.packages.map((each) => [purlOf(each), each])));
  const parts = bundles.map(({ ref }) => ({ type: 'application', 'bom-ref': ref, name: ref, version }));
  const bill = {
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    version: 1,
    metadata: {
      component: {
        type: 'application',
        'bom-ref': name,
        name,
        version,
        licenses: [{ expression: license }],
        components: parts,
      },
    },
    components: [...packages.keys()].sort().map((purl) => componentOf(packages.get(purl))),
    dependencies: [
      { ref: name, dependsOn: bundles.map(({ ref }) => ref) },
      ...bundles.map((bundle) => ({ ref: bundle.ref, dependsOn: [...new Set(bundle.packages.map(purlOf))].sort() })),
    ],
  };
  writeFileSync(inWorkspace('dist/apps/bom.cdx.json'), `${JSON.stringify(bill, null, 2)}\n`);
}
