import type { View } from '../index';

export const MEDIA_TYPES = {
  svg: 'image/svg+xml',
  png: 'image/png',
  dxf: 'image/vnd.dxf',
  csv: 'text/csv',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

export type ViewFormat = keyof typeof MEDIA_TYPES;

export function formatsFor({ kind }: View): ViewFormat[] {
  if (kind === 'table') return ['xlsx', 'csv'];
  return kind === 'drawing' ? ['svg', 'png', 'dxf'] : ['svg', 'png'];
}
