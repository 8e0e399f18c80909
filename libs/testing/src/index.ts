export * from './browser';
export * from './country-database';
export * from './databases';
export * from './eventually';
export * from './nginx';
export * from './product';
export * from './receivers';
export * from './team';
