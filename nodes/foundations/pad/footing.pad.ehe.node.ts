import { t } from '@/text';
import { EHE_08 } from '@nodes/shared/codes';
import { EHE_FOOTING } from './concrete/footing-code';
import { definePadNode } from './pad-node';

export default definePadNode({
  type: 'footing.pad.ehe',
  title: t('Pad footing', 'Zapata aislada'),
  code: EHE_08,
  rules: EHE_FOOTING,
});
