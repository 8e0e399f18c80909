// Loaded into each of the product's threads. It moves their clock by the milliseconds in the file that CLOCK_SHIFT names.
const { readFileSync } = require('node:fs');

const SystemDate = Date;
const shift = { ms: 0, readAt: -Infinity };

function shiftedNow() {
  if (performance.now() > shift.readAt + 10) {
    const text = readFileSync(process.env.CLOCK_SHIFT, 'utf8');
    // The file is empty for a moment while it is written.
    Object.assign(shift, { ms: text ? Number(text) : shift.ms, readAt: performance.now() });
  }
  return SystemDate.now() + shift.ms;
}

globalThis.Date = class extends SystemDate {
  static now = shiftedNow;

  constructor(...parts) {
    super(...(parts.length > 0 ? parts : [shiftedNow()]));
  }
};
