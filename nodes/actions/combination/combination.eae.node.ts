import { t } from '@/text';
import { EAE, EHE_08 } from '@nodes/shared/codes';
import { combinationsByCode } from './by-code';
import { EAE_RULES } from './rules';

export default combinationsByCode({
  type: 'combination.eae',
  title: t('Combinations', 'Combinaciones'),
  help: t(
    'Every ultimate and service combination of the wired load cases, by the EAE and EHE-08. A favourable permanent load takes 1.0.',
    'Todas las combinaciones últimas y de servicio de las hipótesis conectadas, según la EAE y la EHE-08. Una carga permanente favorable lleva 1,0.',
  ),
  codes: [EAE, EHE_08],
  rules: EAE_RULES,
});
