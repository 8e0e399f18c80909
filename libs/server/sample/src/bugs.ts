import type { EventBody } from '@tidemark/dto';
import type { Person } from './audience';
import { type Place, positionInBundle, SAMPLE_SCRIPT } from './bundle';
import type { DayPlan } from './calendar';
import type { Random } from './random';
import { ORIGIN, type Page, type SectionName } from './site';

interface Bug {
  message: string;
  /** The innermost call first. */
  frames: Place[];
  /** The share of pageviews that meet it, where it can happen. */
  rate: number;
  sections?: SectionName[];
  browser?: string;
}

export const IGNORED_BUG: Bug = {
  message: 'SecurityError: The operation is insecure.',
  frames: [
    ['src/page.ts', 'localStorage'],
    ['src/main.ts', 'readTheme()'],
    ['src/main.ts', 'start();'],
  ],
  rate: 0.015,
  browser: 'Firefox',
};

export const HALF_FIXED_BUG: Bug = {
  message: 'Error: The payment form timed out after 10000 ms',
  frames: [
    ['src/plans.ts', 'new Error('],
    ['src/plans.ts', 'mountCardField(checkout)'],
  ],
  rate: 0.04,
  sections: ['checkout'],
};

const LASTING_BUGS: Bug[] = [
  {
    message: 'TypeError: Failed to fetch',
    frames: [
      ['src/page.ts', 'fetch(STATUS_URL)'],
      ['src/main.ts', 'loadStatus()'],
      ['src/main.ts', 'start();'],
    ],
    rate: 0.005,
  },
  {
    message: 'Error: The search index could not be loaded (503)',
    frames: [
      ['src/docs.ts', "new Error('The search"],
      ['src/docs.ts', 'openIndex();'],
    ],
    rate: 0.012,
    sections: ['docs'],
  },
  {
    message: "ReferenceError: Can't find variable: requestIdleCallback",
    frames: [
      ['src/page.ts', 'requestIdleCallback('],
      ['src/main.ts', 'preloadTour()'],
      ['src/main.ts', 'start();'],
    ],
    rate: 0.05,
    sections: ['features'],
    browser: 'Safari',
  },
  IGNORED_BUG,
  HALF_FIXED_BUG,
];

/** What buggy releases bring, in turn. */
const REGRESSIONS: Bug[] = [
  {
    message: "TypeError: Cannot read properties of undefined (reading 'currency')",
    frames: [
      ['src/plans.ts', 'currency }'],
      ['src/plans.ts', 'formatPrice(plan'],
      ['src/main.ts', 'renderPlans('],
      ['src/main.ts', 'start();'],
    ],
    rate: 0.45,
    sections: ['pricing', 'home'],
  },
  {
    message: 'RangeError: Invalid time value',
    frames: [
      ['src/slots.ts', 'format(start)'],
      ['src/slots.ts', 'formatSlot(slot)'],
      ['src/main.ts', 'renderPreview('],
      ['src/main.ts', 'start();'],
    ],
    rate: 0.4,
    sections: ['features', 'home'],
  },
  {
    message: 'TypeError: menu.closeAll is not a function',
    frames: [
      ['src/menu.ts', 'closeAll()'],
      ['src/main.ts', 'onNavigate('],
      ['src/main.ts', 'start();'],
    ],
    rate: 0.15,
  },
  {
    message: 'SyntaxError: Unexpected token \'<\', "<!doctype "... is not valid JSON',
    frames: [
      ['src/docs.ts', 'json()'],
      ['src/main.ts', 'loadVersions()'],
      ['src/main.ts', 'start();'],
    ],
    rate: 0.45,
    sections: ['docs'],
  },
];

export const regressionOf = (number: number): Bug => REGRESSIONS.at(number % REGRESSIONS.length) as Bug;

export function meetBug(random: Random, page: Page, { traits }: Person, plan: DayPlan): EventBody | undefined {
  const regression = plan.regression === undefined ? undefined : regressionOf(plan.regression);
  const bug = [regression, ...LASTING_BUGS].find(
    (each) =>
      each &&
      (each.sections?.includes(page.section) ?? true) &&
      (each.browser ?? traits.browser) === traits.browser &&
      random.chance(each.rate),
  );
  if (!bug) return undefined;
  const isV8 = traits.os !== 'iOS' && traits.browser !== 'Safari' && traits.browser !== 'Firefox';
  const frames = bug.frames.map((inCode, depth) => {
    const [name, place] = ['tnre'.charAt(depth), `${ORIGIN}/${SAMPLE_SCRIPT}:${positionInBundle(inCode)}`];
    return isV8 ? `    at ${name} (${place})` : `${name}@${place}`;
  });
  const stack = (isV8 ? [bug.message, ...frames] : frames).join('\n');
  return { type: 'error', message: bug.message, stack, release: plan.release };
}
