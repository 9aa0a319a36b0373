/** The WebAssembly of assembly/, in base 64. scripts/build-kernel.ts writes the module that this describes. */
export const SIMD_BINARY: string;
