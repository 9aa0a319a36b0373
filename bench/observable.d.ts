declare module '@observablehq/runtime' {
  export interface Variable {
    define(name: string, inputs: string[], definition: (...values: number[]) => number): Variable;
  }

  export class Runtime {
    module(): { variable(observed: true): Variable };
  }
}
