export { BandedLineController } from './controller';
export { bandLegendLabels } from './legend';
export { bandOffsets } from './band-offsets';
export type * from './options';
