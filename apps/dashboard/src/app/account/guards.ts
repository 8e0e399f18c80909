import { inject } from '@angular/core';
import { type CanActivateFn, Router, type RouterStateSnapshot, type UrlTree } from '@angular/router';
import { Account } from './account';

function guard(check: (account: Account, router: Router, state: RouterStateSnapshot) => true | UrlTree): CanActivateFn {
  return async (_, state) => {
    const [account, router] = [inject(Account), inject(Router)];
    await account.known();
    return check(account, router, state);
  };
}

export const onlySignedIn = guard((account, router, { url }) => {
  if (account.isLetIn()) return true;
  return router.createUrlTree(['/sign-in'], { queryParams: url === '/overview' ? {} : { next: url } });
});

export const onlySignedOut = guard((account, router, { root }) =>
  account.isLetIn() ? router.parseUrl(root.queryParamMap.get('next') ?? '/') : true,
);

export const onlyBeforeSetUp = guard((account, router) => account.needsSetUp() || router.parseUrl('/'));
