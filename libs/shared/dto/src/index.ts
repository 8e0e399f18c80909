export * from './accounts';
export * from './days';
export * from './events';
export * from './input-error';
export * from './limits';
export * from './measures';
export * from './reports';
