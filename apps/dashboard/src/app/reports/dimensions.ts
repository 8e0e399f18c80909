import type { Row } from '@tidemark/ui';
import { type Dimension, DIMENSION_TERMS, type Filter, type FilterDimension } from '../view/dimension-terms';
import { OPERATOR_LABELS } from '../view/filters';
import type { View } from '../view/view';

const COUNTRY_CODE = /^[A-Z]{2}$/;
const REGIONAL_INDICATOR_A = 0x1f1e6;
const countryNames = new Intl.DisplayNames(undefined, { type: 'region' });

export function nameOf(dimension: FilterDimension, value: string | null): string {
  if (value === null) return DIMENSION_TERMS[dimension].none;
  if (dimension === 'COUNTRY' && COUNTRY_CODE.test(value)) return countryNames.of(value) ?? value;
  return dimension === 'DEVICE' ? value.charAt(0).toUpperCase() + value.slice(1) : value;
}

export function titleBy(subject: string, dimension: Dimension): string {
  const { label } = DIMENSION_TERMS[dimension];
  return `${subject} by ${label.startsWith('UTM') ? label : label.toLowerCase()}`;
}

/** The server knows countries only by their codes, so their names are searched in the browser. */
export const isNamedInBrowser = (dimension: Dimension): boolean => dimension === 'COUNTRY';

function flagOf(code: string | null): string {
  if (!code || !COUNTRY_CODE.test(code)) return '🌐';
  return code.replace(/./g, (letter) => String.fromCodePoint(REGIONAL_INDICATOR_A + letter.charCodeAt(0) - 65));
}

const HOST = /^[\w-]+(\.[\w-]+)+$/;

/** The only host that the filters keep, if there is one. A link's filters may be anyone's, so it must be the site's. */
function filteredHost(view: View): string | undefined {
  const [host, other] =
    view.filters().find(({ dimension, operator }) => dimension === 'HOSTNAME' && operator === 'IS')?.values ?? [];
  return other === undefined && host && HOST.test(host) && host.endsWith(`.${view.site().domain}`) ? host : undefined;
}

function addressOf(dimension: Dimension, value: string, view: View): string | undefined {
  const { domain, isSample } = view.site();
  if (dimension === 'REFERRER') return HOST.test(value) ? `https://${value}` : undefined;
  return dimension.endsWith('PAGE') && value.startsWith('/') && !isSample
    ? `https://${filteredHost(view) ?? domain}${value}`
    : undefined;
}

/** All of a table's row that depends on its value alone. */
export function rowOf(dimension: Dimension, value: string | null, view: View): Omit<Row, 'cells'> {
  return {
    label: nameOf(dimension, value),
    sign: dimension === 'COUNTRY' ? flagOf(value) : undefined,
    href: value === null ? undefined : addressOf(dimension, value, view),
    filter: () => view.filterBy(dimension, value),
  };
}

export function describeValues({ dimension, operator, values }: Filter): string {
  return values
    .map((value) => (operator.includes('CONTAINS') && value !== null ? value : nameOf(dimension, value)))
    .join(' or ');
}

export function describeFilter(filter: Filter): string {
  return `${DIMENSION_TERMS[filter.dimension].label} ${OPERATOR_LABELS[filter.operator]} ${describeValues(filter)}`;
}
