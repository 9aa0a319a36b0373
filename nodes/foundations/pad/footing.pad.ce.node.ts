import { t } from '@/text';
import { CODIGO_ESTRUCTURAL } from '@nodes/shared/codes';
import { CE_FOOTING } from './concrete/footing-code';
import { definePadNode } from './pad-node';

export default definePadNode({
  type: 'footing.pad.ce',
  title: t('Pad footing', 'Zapata aislada'),
  code: CODIGO_ESTRUCTURAL,
  rules: CE_FOOTING,
});
