import { defineNode, input, output } from '@/engine';
import { t } from '@/text';
import { MEMBER } from '../member';
import { checkMember } from './check-member';
import type { SteelCode } from './codes';
import { checkInputs, designFrom } from './inputs';
import { lightestSection, withSection } from './lightest';
import { utilisationView } from './views';

const NO_MOVEMENTS = t(
  'Strength and stability only: the member brings no deflection or drift.',
  'Solo resistencia y estabilidad: la barra no trae flecha ni desplome.',
);

export function steelCheckNode(code: SteelCode) {
  const { name } = code.reference;
  return defineNode({
    type: `steel.check.${code.id}`,
    family: 'steel.check',
    category: 'members',
    codes: [code.reference],
    title: t('Steel check', 'Comprobación de acero'),
    help: t(
      `Checks a steel member to ${name}, along its whole length and in every combination: section, buckling, lateral buckling, web, deflection and drift.`,
      `Comprueba una barra de acero según ${name}, en toda su longitud y en cada combinación: sección, pandeo, pandeo lateral, alma, flecha y desplome.`,
    ),
    keywords:
      'column beam rafter buckling resistance pilar viga dintel pandeo vuelco resistencia abolladura flecha',
    inputs: { member: input.object(MEMBER), ...checkInputs(code) },
    outputs: { check: output.check() },

    run({ member, ...values }, { trace, inform }) {
      if (member.typed && member.deformations.length === 0) inform(NO_MOVEMENTS, 'member');
      return { check: checkMember(member, designFrom(code, values, inform), trace) };
    },

    views: ({ inputs }) => [utilisationView(inputs.member, designFrom(code, inputs))],

    proposals({ inputs }) {
      const { member } = inputs;
      const present = member.bars.map(({ section }) => section);
      return [
        lightestSection(present, (section) =>
          checkMember(withSection(member, section), designFrom(code, inputs)),
        ),
      ];
    },
  });
}
