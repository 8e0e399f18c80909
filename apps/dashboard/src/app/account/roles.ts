import type { Role } from '@tidemark/dto';

export const ROLE_NAMES: Record<Role, string> = { VIEWER: 'Viewer', ANALYST: 'Analyst', ADMIN: 'Admin' };

export const ROLE_RIGHTS: Record<Role, string> = {
  VIEWER: 'Reads the reports of their sites.',
  ANALYST: "Also manages those sites' goals, funnels, alerts and errors, and exports their events.",
  ADMIN: 'Does everything, on every site.',
};
