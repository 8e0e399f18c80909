import { APP_BASE_HREF } from '@angular/common';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { BASE_PATH } from './app/api/base-path';
import { SHARE_LINK } from './app/api/share-link';
import { Root } from './app/root';
import { routes } from './app/routes';

bootstrapApplication(Root, {
  providers: [
    { provide: APP_BASE_HREF, useValue: SHARE_LINK?.base ?? `${BASE_PATH}/` },
    provideBrowserGlobalErrorListeners(),
    provideRouter(routes, withComponentInputBinding()),
  ],
}).catch(reportError);
