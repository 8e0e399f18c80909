export * from './chart-images';
export * from './chart-theme';
export * from './doughnut/doughnut-panel';
export * from './provide-charts';
export * from './series/chart-panel';
export * from './series/plot';
