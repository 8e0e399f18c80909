export * from './dashboard';
export * from './reading';
export * from './shop';
