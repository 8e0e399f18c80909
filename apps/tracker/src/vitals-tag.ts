import { measureVitals } from './vitals';

// The entry of tracker-vitals.js.
try {
  measureVitals();
} catch {
  // A browser without the performance APIs still has its pageviews counted.
}
