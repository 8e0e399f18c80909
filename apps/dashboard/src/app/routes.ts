import { inject } from '@angular/core';
import type { Route, Routes } from '@angular/router';
import { Account } from './account/account';
import { onlyBeforeSetUp, onlySignedIn, onlySignedOut } from './account/guards';
import { SHARE_LINK } from './api/share-link';
import { OFFERED_PAGES, type Page } from './pages';

const deadEnd: Route['loadComponent'] = async () => (await import('./shell/dead-end')).DeadEnd;
const passwordLink: Route['loadComponent'] = async () =>
  (await import('./pages/sign-in/password-link-page')).PasswordLinkPage;

/** A role that may not open a page keeps its address, and is told why. */
function routesOf(page: Page): Routes {
  const { path, role } = page;
  const route = { path, data: { page }, loadComponent: page.load };
  if (!role) return [route];
  return [
    { ...route, canMatch: [() => inject(Account).isAtLeast(role)] },
    { path, data: { page: { title: page.title }, neededRole: role }, loadComponent: deadEnd },
  ];
}

export const routes: Routes = [
  {
    path: 'sign-in',
    title: 'Sign in · Tidemark',
    canActivate: [onlySignedOut],
    loadComponent: SHARE_LINK
      ? async () => (await import('./pages/sign-in/revoked-page')).RevokedPage
      : async () => (await import('./pages/sign-in/sign-in-page')).SignInPage,
  },
  { path: 'invite', title: 'Welcome · Tidemark', loadComponent: passwordLink },
  { path: 'reset', title: 'Reset your password · Tidemark', loadComponent: passwordLink },
  {
    path: 'setup',
    title: 'Set up · Tidemark',
    canActivate: [onlyBeforeSetUp],
    loadComponent: async () => (await import('./pages/sign-in/set-up-page')).SetUpPage,
  },
  {
    path: '',
    // Roles are matched before any guard runs, so the user must be known by then.
    canMatch: [() => inject(Account).known()],
    canActivate: [onlySignedIn],
    loadComponent: async () => (await import('./shell/shell')).Shell,
    children: [
      { path: '', pathMatch: 'full', redirectTo: 'overview' },
      { path: 'admin', pathMatch: 'full', redirectTo: 'admin/users' },
      ...OFFERED_PAGES.flatMap(routesOf),
      { path: '**', data: { page: { title: 'Not found' } }, loadComponent: deadEnd },
    ],
  },
];
