// The SIMD kernel, in AssemblyScript. scripts/build-kernel.ts compiles it, and ../simd-kernel.ts calls it.
export { factorise, update } from './factorise';
export { backward, forward } from './substitute';

/** Memory from here on is the caller's. */
export function firstFreeByte(): usize {
  return __heap_base;
}
