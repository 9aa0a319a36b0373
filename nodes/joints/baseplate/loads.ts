import { type Label, t } from '@/text';
import { isUltimate } from '@nodes/actions/combinations';
import { counterpartsIn, type Reaction, type SupportReactions } from '@nodes/foundations/reactions';
import type { Section } from '@nodes/steel/section';

/** A support, with its column and the ultimate combinations for which it is checked. */
export interface Support {
  label: Label;
  column: Section;
  reactions: Reaction[];
  /** They were factored here, from characteristic rows. */
  derived: boolean;
}

const ON_ALL_EFFECTS = 1.6;
const VARIABLE = 1.5;
const FAVOURABLE_PERMANENT = 0.8;

export const DERIVED = t(
  'Characteristic rows with no ultimate ones beside them are multiplied by 1.6 (DB SE-C 2.4.1). Each is also tried with its least axial force, the permanent load being at most the greatest compression of any row and taken at 0.8. If the rows hide a greater permanent load under an uplift, give the load cases or ultimate rows.',
  'Las filas características sin filas últimas que las acompañen se multiplican por 1,6 (DB SE-C 2.4.1). Cada una se prueba también con su axil mínimo, tomando a 0,8 una carga permanente no mayor que la máxima compresión de las filas. Si las filas ocultan una carga permanente mayor bajo una succión, introduzca las hipótesis o filas últimas.',
);

export function designReactions(support: SupportReactions): Pick<Support, 'reactions' | 'derived'> {
  const hasUltimate = counterpartsIn(support, 'persistent');
  const ultimate = support.reactions.filter(({ situation }) => isUltimate(situation));
  const factored = fromCharacteristic(
    support.reactions.filter((row) => row.situation === 'characteristic' && !hasUltimate(row)),
  );
  return { reactions: [...ultimate, ...factored], derived: factored.length > 0 };
}

/** A factor on all effects also raises the weight that holds the anchors down, so a lighter case is added. */
function fromCharacteristic(rows: Reaction[]): Reaction[] {
  const heaviest = rows.reduce((greatest, { N }) => Math.max(greatest, N), 0);
  return rows.flatMap(({ combination, N, Vx, Vy, Mx, My, permanent }): Reaction[] => {
    const factored: Reaction = {
      combination: `1.6 × (${combination})`,
      situation: 'persistent',
      N: ON_ALL_EFFECTS * N,
      Vx: ON_ALL_EFFECTS * Vx,
      Vy: ON_ALL_EFFECTS * Vy,
      Mx: ON_ALL_EFFECTS * Mx,
      My: ON_ALL_EFFECTS * My,
    };
    const weight = permanent?.N ?? heaviest;
    const lightest = FAVOURABLE_PERMANENT * weight + VARIABLE * (N - weight);
    if (lightest >= factored.N) return [factored];
    return [factored, { ...factored, combination: `${factored.combination}, N min`, N: lightest }];
  });
}
