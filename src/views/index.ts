import type { Drawing } from './drawing';
import type { BarChart, Plot } from './plot';
import type { Table } from './table';

export * from './drawing';
export * from './plot';
export * from './space';
export * from './table';

export type Picture = Drawing | Plot | BarChart;

/** What a node can show, as plain data. */
export type View = Picture | Table;
