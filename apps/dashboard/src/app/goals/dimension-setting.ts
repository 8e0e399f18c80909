import { inject } from '@angular/core';
import { type Dimension, DIMENSION_TERMS, DIMENSIONS } from '../view/dimension-terms';
import { type Setting, View } from '../view/view';

/** A panel's choice among all the dimensions. */
export function dimensionSetting(name: string, usual: Dimension): Setting<Dimension> {
  const labels = Object.fromEntries(DIMENSIONS.map((dimension) => [dimension, DIMENSION_TERMS[dimension].label]));
  return inject(View).setting<Dimension>(name, labels, usual);
}
