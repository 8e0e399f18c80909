import { type Operator, OPERATORS, REPORT_LIMITS } from '@tidemark/dto';
import { type Filter, FILTER_DIMENSIONS } from './dimension-terms';

export const OPERATOR_LABELS: Record<Operator, string> = {
  IS: 'is',
  IS_NOT: 'is not',
  CONTAINS: 'contains',
  NOT_CONTAINS: 'does not contain',
};

const OPPOSITES: Record<Operator, Operator> = {
  IS: 'IS_NOT',
  IS_NOT: 'IS',
  CONTAINS: 'NOT_CONTAINS',
  NOT_CONTAINS: 'CONTAINS',
};

export const negated = (filter: Filter): Filter => ({ ...filter, operator: OPPOSITES[filter.operator] });

/** `country:is:DE`. Several values, or none, are a JSON list: `country:is:["DE",null]`. */
export function writeFilter({ dimension, operator, values }: Filter): string {
  const [only] = values;
  const isPlain = values.length === 1 && only && !only.startsWith('[');
  return `${dimension}:${operator}:`.toLowerCase() + (isPlain ? only : JSON.stringify(values));
}

function readValues(text: string): Filter['values'] | undefined {
  if (!text.startsWith('[')) return text ? [text] : undefined;
  try {
    const values = JSON.parse(text) as unknown[];
    const fits = values.length > 0 && values.length <= REPORT_LIMITS.filterValues;
    return fits && values.every((value) => value === null || typeof value === 'string') ? values : undefined;
  } catch {
    return undefined;
  }
}

export function readFilter(text: string): Filter | undefined {
  const [dimensionName = '', operatorName = '', ...rest] = text.split(':');
  const dimension = FILTER_DIMENSIONS.find((name) => name === dimensionName.toUpperCase());
  const operator = OPERATORS.find((name) => name === operatorName.toUpperCase());
  const values = readValues(rest.join(':'));
  return dimension && operator && values && { dimension, operator, values };
}
