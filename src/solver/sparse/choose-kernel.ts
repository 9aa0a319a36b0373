import { Problem, t } from '@/text';
import { PlainKernel, type Kernel } from './kernel';
import type { Pattern } from './pattern';
import { SimdKernel } from './simd-kernel';

/** Below this many operations, setting up WebAssembly memory costs more than it saves. */
const TINY = 1e6;
/** With its indices, such a factor still fits the 4 GiB that WebAssembly can address. */
const MOST_BYTES = 4e9;

export function chooseKernel(pattern: Pattern): Kernel {
  if (pattern.flops < TINY) return new PlainKernel(pattern);
  if (8 * pattern.valueCount > MOST_BYTES) throw outOfMemory(pattern);
  try {
    return new SimdKernel(pattern);
  } catch {
    // WebAssembly is missing, forbidden, without SIMD or out of address space.
    return plainKernelIfItFits(pattern);
  }
}

function plainKernelIfItFits(pattern: Pattern): Kernel {
  try {
    return new PlainKernel(pattern);
  } catch (error) {
    throw error instanceof RangeError ? outOfMemory(pattern) : error;
  }
}

function outOfMemory({ valueCount }: Pattern): Problem {
  const megabytes = Math.ceil((8 * valueCount) / 1e6);
  return new Problem(
    t(
      `The model needs ${megabytes} MB of memory, more than the solver can have. Split it, or use fewer joints.`,
      `El modelo necesita ${megabytes} MB de memoria, más de la disponible para el cálculo. Divídalo, o use menos nudos.`,
    ),
  );
}
