import { unzlibSync } from 'fflate';

/** A WOFF 1 font as the OpenType file that it wraps, since Typst reads only that. */
export function unwrapWoff(woff: Uint8Array): Uint8Array {
  const read = new DataView(woff.buffer, woff.byteOffset);
  const count = read.getUint16(12);
  const font = new Uint8Array(read.getUint32(16));
  const write = new DataView(font.buffer);
  write.setUint32(0, read.getUint32(4));
  write.setUint16(4, count);

  let offset = 12 + 16 * count;
  for (let table = 0; table < count; table++) {
    const [name, start, packed, size, checksum] = [0, 4, 8, 12, 16].map((at) =>
      read.getUint32(44 + 20 * table + at),
    );
    const bytes = woff.subarray(start, start + packed);
    font.set(packed < size ? unzlibSync(bytes) : bytes, offset);
    [name, checksum, offset, size].forEach((field, at) => write.setUint32(12 + 16 * table + 4 * at, field));
    offset += 4 * Math.ceil(size / 4);
  }
  return font;
}
