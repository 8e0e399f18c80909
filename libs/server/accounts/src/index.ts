export * from './set-up';
export * from './sign-in-store';
export * from './sites';
export * from './users';
