import type { Kernel } from './kernel';
import type { Panel, Pattern } from './pattern';
import { SIMD_BINARY } from './simd-binary';

type Routine = (...addressesAndSizes: number[]) => number;
type Routines = Record<'update' | 'factorise' | 'forward' | 'backward' | 'firstFreeByte', Routine>;

const PAGE = 65_536;
/** The pages that the module keeps for its tiles. */
const OWN_PAGES = 2;

let compiled: WebAssembly.Module | undefined;

/** The dense steps in WebAssembly SIMD, each kernel on a memory of its own. Throws where there is none. */
export class SimdKernel implements Kernel {
  readonly values: Float64Array;
  readonly places: Int32Array;
  readonly vector: Float64Array;
  private readonly rows: Int32Array;
  private readonly routines: Routines;

  constructor({ size, valueCount, rows }: Pattern) {
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(SIMD_BINARY), (byte) => byte.charCodeAt(0)));
    const bytes = 8 * (valueCount + size) + 4 * (size + rows.length);
    const pages = OWN_PAGES + Math.ceil(bytes / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.routines = new WebAssembly.Instance(compiled, { env: { memory } }).exports as Routines;

    const firstValue = 64 * Math.ceil(this.routines.firstFreeByte() / 64);
    this.values = new Float64Array(memory.buffer, firstValue, valueCount);
    this.vector = new Float64Array(memory.buffer, endOf(this.values), size);
    this.places = new Int32Array(memory.buffer, endOf(this.vector), size);
    this.rows = new Int32Array(memory.buffer, endOf(this.places), rows.length);
    this.rows.set(rows);
    // Fresh memory that is read before it is written costs two page faults instead of one.
    this.values.fill(0);
  }

  update(target: Panel, source: Panel, row: number, count: number): void {
    this.routines.update(
      this.valuesAt(target, 0),
      8 * target.pitch,
      this.places.byteOffset,
      this.valuesAt(source, row),
      8 * source.pitch,
      source.width,
      this.rowsAt(source, row),
      source.height - row,
      count,
    );
  }

  factorise(panel: Panel): boolean {
    return this.routines.factorise(this.valuesAt(panel, 0), 8 * panel.pitch, panel.width, panel.height) === 1;
  }

  forward(panel: Panel): void {
    this.substitute(this.routines.forward, panel);
  }

  backward(panel: Panel): void {
    this.substitute(this.routines.backward, panel);
  }

  private substitute(routine: Routine, panel: Panel): void {
    const { pitch, width, height } = panel;
    routine(this.valuesAt(panel, 0), 8 * pitch, width, height, this.rowsAt(panel, 0), this.vector.byteOffset);
  }

  private valuesAt({ firstValue, pitch }: Panel, row: number): number {
    return this.values.byteOffset + 8 * (firstValue + row * pitch);
  }

  private rowsAt({ firstRow }: Panel, row: number): number {
    return this.rows.byteOffset + 4 * (firstRow + row);
  }
}

function endOf({ byteOffset, byteLength }: ArrayBufferView): number {
  return byteOffset + byteLength;
}
