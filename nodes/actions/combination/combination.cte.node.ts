import { t } from '@/text';
import { DB_SE } from '@nodes/shared/codes';
import { combinationsByCode } from './by-code';
import { CTE_RULES } from './rules';

export default combinationsByCode({
  type: 'combination.cte',
  title: t('Combinations', 'Combinaciones'),
  help: t(
    'Every ultimate and service combination of the wired load cases, by DB SE. A favourable permanent load takes 0.8.',
    'Todas las combinaciones últimas y de servicio de las hipótesis conectadas, según el DB SE. Una carga permanente favorable lleva 0,8.',
  ),
  codes: [DB_SE],
  rules: CTE_RULES,
});
