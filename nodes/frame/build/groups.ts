import { t } from '@/text';
import type { MemberGroup, SupportGroup } from '../frame';

export type GroupName = Pick<MemberGroup, 'id' | 'label' | 'role' | 'aliases'>;
export type SupportGroupName = Omit<SupportGroup, 'supports'>;

// A truss's top chord answers to "rafters" and the other way round, so that swapping frames keeps the wires.
export const COLUMNS: GroupName = {
  id: 'columns',
  label: t('Columns', 'Pilares'),
  role: 'column',
  aliases: ['soportes'],
};
export const RAFTERS: GroupName = {
  id: 'rafters',
  label: t('Rafters', 'Dinteles'),
  role: 'rafter',
  aliases: ['top chord', 'cordón superior', 'cabios', 'pares'],
};
export const TOP_CHORD: GroupName = {
  id: 'top-chord',
  label: t('Top chord', 'Cordón superior'),
  role: 'chord',
  aliases: ['rafters', 'dinteles', 'pares'],
};
export const BOTTOM_CHORD: GroupName = {
  id: 'bottom-chord',
  label: t('Bottom chord', 'Cordón inferior'),
  role: 'chord',
};
export const END_DIAGONALS: GroupName = {
  id: 'end-diagonals',
  label: t('End diagonals', 'Diagonales extremas'),
  role: 'web',
};
export const WEB: GroupName = {
  id: 'web',
  label: t('Web members', 'Diagonales y montantes'),
  role: 'web',
  aliases: ['diagonals', 'diagonales', 'montantes', 'alma'],
};
export const INNER_COLUMNS: GroupName = {
  id: 'inner-columns',
  label: t('Inner columns', 'Pilares interiores'),
  role: 'column',
};
export const FLOOR_BEAMS: GroupName = {
  id: 'floor-beams',
  label: t('Floor beams', 'Jácenas'),
  role: 'beam',
  aliases: ['beams', 'vigas', 'mezzanine', 'altillo', 'entreplanta'],
};
export const FLOOR_COLUMNS: GroupName = {
  id: 'floor-columns',
  label: t('Mezzanine columns', 'Pilares del altillo'),
  role: 'column',
};
export const BEAMS: GroupName = {
  id: 'beams',
  label: t('Beams', 'Vigas'),
  role: 'beam',
  aliases: ['rafters', 'dinteles', 'jácenas'],
};
export const CROSS_BEAMS: GroupName = {
  id: 'cross-beams',
  label: t('Cross beams', 'Vigas transversales'),
  role: 'beam',
  aliases: ['zunchos', 'edge beams'],
};
export const GABLE_COLUMNS: GroupName = {
  id: 'gable-columns',
  label: t('Corner columns', 'Pilares de esquina'),
  role: 'column',
};
export const GABLE_RAFTERS: GroupName = {
  id: 'gable-rafters',
  label: t('Gable rafters', 'Dinteles de hastial'),
  role: 'rafter',
};
export const POSTS: GroupName = {
  id: 'posts',
  label: t('Gable posts', 'Pilarillos'),
  role: 'post',
  aliases: ['postes', 'pilares de hastial'],
};
export const PURLINS: GroupName = { id: 'purlins', label: t('Purlins', 'Correas'), role: 'purlin' };
export const TIES: GroupName = {
  id: 'ties',
  label: t('Ties and struts', 'Vigas de atado'),
  role: 'bracing',
  aliases: ['struts', 'zunchos', 'puntales'],
};
export const ROOF_BRACING: GroupName = {
  id: 'roof-bracing',
  label: t('Roof bracing', 'Cruces de cubierta'),
  role: 'bracing',
  aliases: ['bracing', 'arriostramiento', 'cruces'],
};
export const WALL_BRACING: GroupName = {
  id: 'wall-bracing',
  label: t('Wall bracing', 'Cruces de fachada'),
  role: 'bracing',
  aliases: ['bracing', 'arriostramiento', 'cruces'],
};

export const BASES: SupportGroupName = {
  id: 'bases',
  label: t('Column bases', 'Bases de pilares'),
  aliases: ['columns', 'pilares', 'supports', 'apoyos'],
};
export const INNER_BASES: SupportGroupName = {
  id: 'inner-bases',
  label: t('Inner column bases', 'Bases de pilares interiores'),
};
export const FLOOR_BASES: SupportGroupName = {
  id: 'floor-bases',
  label: t('Mezzanine column bases', 'Bases de pilares del altillo'),
};
export const CORNER_BASES: SupportGroupName = {
  id: 'corner-bases',
  label: t('Corner column bases', 'Bases de pilares de esquina'),
};
export const POST_BASES: SupportGroupName = {
  id: 'post-bases',
  label: t('Gable post bases', 'Bases de pilarillos'),
  aliases: ['posts', 'pilarillos'],
};
