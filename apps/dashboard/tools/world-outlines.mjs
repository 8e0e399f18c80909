import { createRequire } from 'node:module';
import { geoNaturalEarth1, geoPath } from 'd3-geo';
import countries from 'i18n-iso-countries';
import { feature } from 'topojson-client';

const WIDTH = 2000;
/** Natural Earth draws these apart, but gives them no ISO number. */
const CODES_BY_NAME = { Kosovo: 'XK', 'N. Cyprus': 'CY', Somaliland: 'SO' };

/** TypeScript for an SVG path per country. Projecting here keeps the map libraries out of the browser. */
export function worldOutlines() {
  const atlas = createRequire(import.meta.url)('world-atlas/countries-110m.json');
  const features = feature(atlas, atlas.objects.countries).features.filter(
    ({ properties }) => properties.name !== 'Antarctica',
  );
  const world = { type: 'FeatureCollection', features };
  const path = geoPath(geoNaturalEarth1().rotate([-11, 0]).fitWidth(WIDTH, world)).digits(0);

  const outlines = {};
  for (const country of features) {
    const code = CODES_BY_NAME[country.properties.name] ?? countries.numericToAlpha2(country.id);
    if (!code) throw new Error(`The map has no ISO code for ${country.properties.name}.`);
    outlines[code] = (outlines[code] ?? '') + path(country);
  }
  const size = { width: WIDTH, height: Math.ceil(path.bounds(world)[1][1]) };
  return `export const WORLD = ${JSON.stringify(size)};\nexport const OUTLINES: Record<string, string> = ${JSON.stringify(outlines)};\n`;
}
