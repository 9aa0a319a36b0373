import { type Code, defineNode, output } from '@/engine';
import { t, type Text } from '@/text';
import { DB_SE_C } from '@nodes/shared/codes';
import { type Footing, FOOTING, type FootingBars } from '../footing';
import type { Reactions } from '../reactions';
import { checkPad } from './check-pad';
import type { FootingCode } from './concrete/footing-code';
import { PAD_INPUTS, padOf, requireBuildable } from './inputs';
import type { Pad } from './pad';
import { sizeOffer } from './proposals';
import { padViews } from './views/pad-views';

function footingOf(pad: Pad, bars: FootingBars[], reactions: Reactions): Footing {
  const { a, b, h, column, pedestalHeight, cover, sideCover } = pad;
  const pedestal = pedestalHeight > 0 && { pedestal: { ...column, height: pedestalHeight } };
  return { a, b, h, ...pedestal, fck: pad.materials.fck, cover, sideCover, bars, reactions };
}

/** The pad footing under one concrete code. */
export function definePadNode(node: { type: string; title: Text; code: Code; rules: FootingCode }) {
  const { type, title, code, rules } = node;
  return defineNode({
    type,
    family: 'footing.pad',
    category: 'foundations',
    codes: [code, DB_SE_C],
    title,
    help: t(
      'A rectangular footing under a centred column: bearing, sliding, overturning, uplift and its reinforcement, for every support and combination. It does not check settlement, ground water or the pedestal.',
      'Zapata rectangular con pilar centrado: hundimiento, deslizamiento, vuelco, levantamiento y armado, para cada apoyo y combinación. No comprueba asientos, nivel freático ni el enano.',
    ),
    keywords: 'foundation spread isolated bearing overturning zapata aislada cimentación hundimiento vuelco',
    inputs: PAD_INPUTS,
    outputs: {
      footing: output.object(FOOTING),
      check: output.check(),
      peakPressure: output.optionalQuantity({
        label: t('Peak pressure', 'Presión máxima'),
        symbol: 'q_max',
        unit: 'kN/m2',
        needs: t(
          'It needs unfactored combinations, all with their resultant on the base.',
          'Necesita combinaciones sin mayorar, todas con la resultante dentro de la base.',
        ),
      }),
    },

    run(inputs, { trace }) {
      const pad = padOf(inputs);
      requireBuildable(inputs, pad);
      const { check, bars, peakPressure } = checkPad(rules, pad, inputs.reactions, trace);
      return { footing: footingOf(pad, bars, inputs.reactions), check, peakPressure };
    },

    views: ({ inputs, outputs }) => padViews(padOf(inputs), outputs.footing),
    proposals: ({ id, inputs }) => [sizeOffer(id, rules, padOf(inputs), inputs.reactions)],
  });
}
