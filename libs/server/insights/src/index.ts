export { StoreReportEngine } from './engine';
