import { t } from '@/text';
import { CODIGO_ESTRUCTURAL, DB_SE } from '@nodes/shared/codes';
import { combinationsByCode } from './by-code';
import { CE_RULES } from './rules';

export default combinationsByCode({
  type: 'combination.ce',
  title: t('Combinations', 'Combinaciones'),
  help: t(
    "Every ultimate and service combination of the wired load cases. For buildings, this code adopts the CTE's factors.",
    'Todas las combinaciones últimas y de servicio de las hipótesis conectadas. En edificación, este código adopta los coeficientes del CTE.',
  ),
  codes: [CODIGO_ESTRUCTURAL, DB_SE],
  rules: CE_RULES,
});
