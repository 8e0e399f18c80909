export * from './calendar';
export * from './months';
