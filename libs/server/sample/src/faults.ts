import type { EventBody } from '@tidemark/dto';
import type { Person } from './audience';
import type { DayPlan } from './calendar';
import type { Random } from './random';
import { ORIGIN, type Page, type SectionName } from './site';

interface Fault {
  message: string;
  /** The innermost call first. */
  frames: [name: string, file: string, line: number, column: number][];
  /** The share of pageviews that meet it, where it can happen. */
  rate: number;
  sections?: SectionName[];
  browser?: string;
}

const LASTING_FAULTS: Fault[] = [
  {
    message: 'TypeError: Failed to fetch',
    frames: [
      ['loadStatus', 'app', 212, 24],
      ['start', 'app', 31, 5],
    ],
    rate: 0.005,
  },
  {
    message: 'Error: The search index could not be loaded (503)',
    frames: [
      ['openIndex', 'docs', 88, 11],
      ['onSearchFocus', 'docs', 140, 9],
    ],
    rate: 0.012,
    sections: ['docs'],
  },
  {
    message: "ReferenceError: Can't find variable: requestIdleCallback",
    frames: [
      ['preloadTour', 'tour', 19, 22],
      ['start', 'app', 36, 5],
    ],
    rate: 0.05,
    sections: ['features'],
    browser: 'Safari',
  },
  {
    message: 'SecurityError: The operation is insecure.',
    frames: [
      ['readTheme', 'app', 64, 17],
      ['start', 'app', 28, 5],
    ],
    rate: 0.015,
    browser: 'Firefox',
  },
  {
    message: 'Error: The payment form timed out after 10000 ms',
    frames: [
      ['mountCardField', 'checkout', 73, 13],
      ['openCheckout', 'checkout', 22, 9],
    ],
    rate: 0.04,
    sections: ['checkout'],
  },
];

/** What faulty releases bring, in turn. */
const REGRESSIONS: Fault[] = [
  {
    message: "TypeError: Cannot read properties of undefined (reading 'currency')",
    frames: [
      ['formatPrice', 'plans', 47, 31],
      ['renderPlans', 'plans', 112, 18],
      ['start', 'app', 40, 5],
    ],
    rate: 0.45,
    sections: ['pricing', 'home'],
  },
  {
    message: 'RangeError: Invalid time value',
    frames: [
      ['formatSlot', 'slots', 58, 20],
      ['renderPreview', 'slots', 131, 14],
      ['start', 'app', 42, 5],
    ],
    rate: 0.4,
    sections: ['features', 'home'],
  },
  {
    message: 'TypeError: menu.closeAll is not a function',
    frames: [
      ['onNavigate', 'menu', 93, 10],
      ['start', 'app', 33, 5],
    ],
    rate: 0.15,
  },
  {
    message: 'SyntaxError: Unexpected token \'<\', "<!doctype "... is not valid JSON',
    frames: [
      ['loadVersions', 'docs', 203, 27],
      ['start', 'app', 44, 5],
    ],
    rate: 0.45,
    sections: ['docs'],
  },
];

export function meetFault(random: Random, page: Page, { traits }: Person, plan: DayPlan): EventBody | undefined {
  const regression = plan.regression === undefined ? undefined : REGRESSIONS.at(plan.regression % REGRESSIONS.length);
  const fault = [regression, ...LASTING_FAULTS].find(
    (each) =>
      each &&
      (each.sections?.includes(page.section) ?? true) &&
      (each.browser ?? traits.browser) === traits.browser &&
      random.chance(each.rate),
  );
  if (!fault) return undefined;
  const isV8 = traits.os !== 'iOS' && traits.browser !== 'Safari' && traits.browser !== 'Firefox';
  const frames = fault.frames.map(([name, file, line, column]) => {
    const place = `${ORIGIN}/assets/${file}.js:${line}:${column}`;
    return isV8 ? `    at ${name} (${place})` : `${name}@${place}`;
  });
  const stack = (isV8 ? [fault.message, ...frames] : frames).join('\n');
  return { type: 'error', message: fault.message, stack, release: plan.release };
}
