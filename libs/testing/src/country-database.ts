/** A value in the MaxMind DB format: a short text, a small number or a map. */
function encode(value: string | number | object): Buffer {
  if (typeof value === 'string') return Buffer.from([0x40 | value.length, ...Buffer.from(value)]);
  if (typeof value === 'number') return Buffer.from([0xc1, value]);
  const entries = Object.entries(value);
  return Buffer.concat([Buffer.from([0xe0 | entries.length]), ...entries.flat().map(encode)]);
}

/** An IPv4 database of one node: 0.0.0.0/1 has the record, and the other half has none. */
export function countryDatabaseOf(record: object): Buffer {
  return Buffer.concat([
    Buffer.from([0, 0, 17, 0, 0, 1]),
    Buffer.alloc(16),
    encode(record),
    Buffer.from('\xab\xcd\xefMaxMind.com', 'latin1'),
    encode({ node_count: 1, record_size: 24, ip_version: 4, binary_format_major_version: 2, build_epoch: 0 }),
  ]);
}
