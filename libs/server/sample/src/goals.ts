import type { Step } from '@tidemark/dto';

export const SAMPLE_GOALS: { name: string; step: Step }[] = [
  { name: 'Sign up', step: { event: 'Sign up' } },
  { name: 'Purchase', step: { event: 'Purchase' } },
  { name: 'See pricing', step: { page: '/pricing' } },
  { name: 'Read the docs', step: { page: '/docs/*' } },
];

export const SAMPLE_FUNNELS: { name: string; steps: Step[] }[] = [
  {
    name: 'Pricing to purchase',
    steps: [
      { page: '/pricing' },
      { page: '/signup' },
      { event: 'Sign up' },
      { page: '/checkout' },
      { event: 'Purchase' },
    ],
  },
  { name: 'Blog to sign-up', steps: [{ page: '/blog/*' }, { page: '/pricing' }, { event: 'Sign up' }] },
];
