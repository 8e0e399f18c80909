export * from './browser';
export * from './databases';
export * from './eventually';
export * from './product';
export * from './receivers';
export * from './team';
