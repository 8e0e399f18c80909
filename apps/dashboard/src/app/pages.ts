import type { Type } from '@angular/core';
import type { Role } from '@tidemark/dto';
import {
  ArrowDownUp,
  Bell,
  Bug,
  CircleUser,
  Funnel,
  Gauge,
  Globe,
  HeartPulse,
  type IconNode,
  LayoutDashboard,
  LayoutGrid,
  Lightbulb,
  MousePointerClick,
  Radio,
  Route,
  ScrollText,
  Split,
  Target,
  Users,
} from 'lucide';
import { SHARE_LINK } from './api/share-link';

export interface Page {
  path: string;
  title: string;
  load: () => Promise<Type<unknown>>;
  /** Gives the page an entry in the sidebar. Groups appear in the order of their first pages. */
  menu?: { group: string; icon: IconNode };
  /**
   * What the header lets one choose. A `report` has a site, filters and a range, and `live` has no range.
   * Both give way to the snippet until the site has an event. A `site` page has only the site.
   */
  about?: 'report' | 'live' | 'site';
  /** A report's choices that change nothing on this page, and so stay out of its header. */
  ignores?: readonly ('interval' | 'comparison')[];
  /** The least role that may open it. This only tidies the dashboard: the server enforces roles. */
  role?: Role;
}

/** Every page inside the shell. Its routes, their guards and the sidebar are all made from this list. */
const PAGES: readonly Page[] = [
  {
    path: 'overview',
    title: 'Overview',
    about: 'report',
    menu: { group: 'Reports', icon: LayoutDashboard },
    load: async () => (await import('./pages/overview/overview-page')).OverviewPage,
  },
  {
    path: 'sessions',
    title: 'Sessions',
    about: 'report',
    menu: { group: 'Reports', icon: Route },
    load: async () => (await import('./pages/sessions/sessions-page')).SessionsPage,
  },
  {
    path: 'performance',
    title: 'Performance',
    about: 'report',
    menu: { group: 'Reports', icon: Gauge },
    load: async () => (await import('./pages/performance/performance-page')).PerformancePage,
  },
  {
    path: 'errors',
    title: 'Errors',
    about: 'report',
    menu: { group: 'Reports', icon: Bug },
    load: async () => (await import('./pages/errors/errors-page')).ErrorsPage,
  },
  {
    path: 'errors/:id',
    title: 'Error',
    about: 'report',
    load: async () => (await import('./pages/errors/error-group-page')).ErrorGroupPage,
  },
  {
    path: 'realtime',
    title: 'Realtime',
    about: 'live',
    menu: { group: 'Reports', icon: Radio },
    load: async () => (await import('./pages/realtime/realtime-page')).RealtimePage,
  },
  {
    path: 'impact',
    title: 'Impact',
    about: 'report',
    ignores: ['interval', 'comparison'],
    menu: { group: 'Insights', icon: Lightbulb },
    load: async () => (await import('./pages/impact/impact-page')).ImpactPage,
  },
  {
    path: 'goals',
    title: 'Goals',
    about: 'report',
    menu: { group: 'Insights', icon: Target },
    load: async () => (await import('./pages/goals/goals-page')).GoalsPage,
  },
  {
    path: 'events',
    title: 'Events',
    about: 'report',
    menu: { group: 'Insights', icon: MousePointerClick },
    load: async () => (await import('./pages/events/events-page')).EventsPage,
  },
  {
    path: 'funnels',
    title: 'Funnels',
    about: 'report',
    ignores: ['interval'],
    menu: { group: 'Insights', icon: Funnel },
    load: async () => (await import('./pages/funnels/funnels-page')).FunnelsPage,
  },
  {
    path: 'paths',
    title: 'Paths',
    about: 'report',
    ignores: ['interval', 'comparison'],
    menu: { group: 'Insights', icon: Split },
    load: async () => (await import('./pages/paths/paths-page')).PathsPage,
  },
  {
    path: 'alerts',
    title: 'Alerts',
    about: 'site',
    role: 'ANALYST',
    menu: { group: 'Workspace', icon: Bell },
    load: async () => (await import('./pages/alerts/alerts-page')).AlertsPage,
  },
  {
    path: 'import-export',
    title: 'Import and export',
    about: 'site',
    role: 'ANALYST',
    menu: { group: 'Workspace', icon: ArrowDownUp },
    load: async () => (await import('./pages/import-export/import-export-page')).ImportExportPage,
  },
  {
    path: 'sites',
    title: 'All sites',
    menu: { group: 'Workspace', icon: LayoutGrid },
    load: async () => (await import('./pages/sites/sites-page')).SitesPage,
  },
  {
    path: 'account',
    title: 'Your account',
    menu: { group: 'Workspace', icon: CircleUser },
    load: async () => (await import('./pages/account/account-page')).AccountPage,
  },
  {
    path: 'admin/users',
    title: 'Users',
    role: 'ADMIN',
    menu: { group: 'Admin', icon: Users },
    load: async () => (await import('./pages/admin/users-page')).UsersPage,
  },
  {
    path: 'admin/sites',
    title: 'Sites',
    role: 'ADMIN',
    menu: { group: 'Admin', icon: Globe },
    load: async () => (await import('./pages/admin/sites-admin-page')).SitesAdminPage,
  },
  {
    path: 'admin/sites/settings',
    title: 'Site settings',
    about: 'site',
    role: 'ADMIN',
    load: async () => (await import('./pages/admin/site-settings-page')).SiteSettingsPage,
  },
  {
    path: 'admin/audit',
    title: 'Audit log',
    role: 'ADMIN',
    menu: { group: 'Admin', icon: ScrollText },
    load: async () => (await import('./pages/admin/audit-page')).AuditPage,
  },
  {
    path: 'admin/status',
    title: 'Status',
    role: 'ADMIN',
    menu: { group: 'Admin', icon: HeartPulse },
    load: async () => (await import('./pages/admin/status-page')).StatusPage,
  },
];

/** The pages that this visit has. A share link has the reports alone. */
export const OFFERED_PAGES = SHARE_LINK
  ? PAGES.filter(({ about, role }) => (about === 'report' || about === 'live') && !role)
  : PAGES;
