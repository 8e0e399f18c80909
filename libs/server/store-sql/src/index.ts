export { SqlSessionStore } from './sql-session-store';
