export { bandOffsets } from './band-offsets';
export { BandedLineController } from './controller';
export { bandLegendLabels } from './legend';
export type * from './options';
