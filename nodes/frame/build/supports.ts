import type { Dof } from '@/solver';
import { t } from '@/text';
import { FIXED, PINNED } from './builder';

export type SupportKind = 'fixed' | 'pinned' | 'roller';

/** A roller slides along X. */
export const SUPPORTS: Record<SupportKind, Dof[]> = {
  fixed: FIXED,
  pinned: PINNED,
  roller: ['uy', 'uz', 'rz'],
};

export const SUPPORT_OPTIONS = [
  { value: 'fixed', label: t('Fixed', 'Empotrado') },
  { value: 'pinned', label: t('Pinned', 'Articulado') },
  { value: 'roller', label: t('Roller, along X', 'Deslizante según X') },
] as const;
