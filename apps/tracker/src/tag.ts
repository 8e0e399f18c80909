import { guard } from './guard';
import type { Settings } from './settings';
import { start } from './start';

// The entry of tracker.js.
const tag = document.currentScript as HTMLScriptElement;
const beside = (name: string): string => new URL(name, tag.src).href;

try {
  start(
    { endpoint: beside('collect'), ...(tag.dataset as Partial<Settings>) },
    guard(() => {
      if (tag.dataset.vitals === 'false') return;
      const script = document.createElement('script');
      script.nonce = tag.nonce;
      script.src = beside('tracker-vitals.js');
      document.head.append(script);
    }),
  );
} catch {
  // Inlined or loaded as a module, the script has no tag to take its settings from.
}
