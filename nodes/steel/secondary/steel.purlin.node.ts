import { defineNode, input, output } from '@/engine';
import { Problem, t } from '@/text';
import { en, es, q } from '@/units';
import { COMBINATIONS } from '@nodes/actions/combinations';
import { BUILDING } from '@nodes/site/building';
import { MEMBER } from '../member';
import { SECTION } from '../section';
import { envelopeViews, traceGreatestForces } from './envelope';
import { carriedSurfaces, purlinMember } from './purlins';

/** The area, in m², for which the wind's coefficients are given by default. */
const USUAL_WIND_AREA = 10;

export default defineNode({
  type: 'steel.purlin',
  category: 'members',
  title: t('Purlins and rails', 'Correas'),
  help: t(
    'Solves every line of purlins or side rails as a continuous beam, under the building’s own loads: both axes, suction and the point load. Wire it to a steel check.',
    'Calcula cada línea de correas de cubierta o de fachada como viga continua, con las cargas del edificio: ambos ejes, succión y carga puntual. Conéctelo a una comprobación de acero.',
  ),
  keywords: 'girt side rail sag rod correa fachada tirantilla cubierta',
  inputs: {
    building: input.object(BUILDING),
    combinations: input.object(COMBINATIONS),
    section: input.object(SECTION),
    on: input.choice({
      label: t('On', 'En'),
      options: [
        { value: 'roof', label: t('The roof', 'La cubierta') },
        { value: 'walls', label: t('The side walls', 'Las fachadas') },
      ],
      default: 'roof',
      main: true,
    }),
    spacing: input.quantity({
      label: t('Spacing', 'Separación'),
      help: t(
        'The largest. They divide each surface equally.',
        'La mayor. Dividen cada paño en partes iguales.',
      ),
      unit: 'm',
      default: 1.7,
      min: 0.3,
      main: true,
    }),
    continuousOver: input.optionalQuantity({
      label: t('Continuous over, in bays', 'Continuas en, vanos'),
      unit: '',
      min: 1,
      integer: true,
      auto: t('all', 'todos'),
    }),
    sagRods: input.quantity({
      label: t('Sag rods', 'Tirantillas'),
      help: t('In each bay. They hold both flanges.', 'En cada vano. Sujetan ambas alas.'),
      unit: '',
      default: 0,
      min: 0,
      max: 5,
      integer: true,
      main: true,
    }),
    diaphragm: input.flag({
      label: t('The cladding is a rigid diaphragm', 'El cerramiento es un diafragma rígido'),
      help: t(
        'It then takes the load in its own plane.',
        'En ese caso resiste la carga contenida en su plano.',
      ),
      default: false,
    }),
    held: input.choice({
      label: t('The cladding holds', 'El cerramiento sujeta'),
      help: t(
        'Choose both flanges only if its fixings stop the purlin from twisting.',
        'Elija ambas alas solo si sus fijaciones impiden el giro de la correa.',
      ),
      options: [
        { value: 'none', label: t('Neither flange', 'Ningún ala') },
        { value: 'outer', label: t('The outer flange', 'El ala exterior') },
        { value: 'both', label: t('Both flanges', 'Ambas alas') },
      ],
      default: 'outer',
    }),
    selfWeight: input.flag({
      label: t('Add their own weight', 'Añadir su peso propio'),
      help: t(
        'Clear it if the permanent load includes them.',
        'Desmárquelo si la carga permanente ya las incluye.',
      ),
      default: true,
    }),
  },
  outputs: { member: output.object(MEMBER, { main: true }) },

  run({ combinations, ...inputs }, { trace, warn }) {
    const { building, spacing } = inputs;
    const design = { ...inputs, continuousOver: inputs.continuousOver ?? building.bays };
    if (carriedSurfaces(design).length === 0 || (building.roof === 'hipped' && inputs.on === 'roof')) {
      throw new Problem(
        t(
          'These members need slopes or side walls that run the whole length of the building. Choose another roof, or a building with walls.',
          'Estas correas necesitan faldones o fachadas que recorran todo el edificio. Elija otra cubierta, o un edificio con fachadas.',
        ),
        'on',
      );
    }
    const span = building.length / building.bays;
    if (span * spacing < USUAL_WIND_AREA) {
      const area = q.area(span * spacing);
      warn(
        t(
          en`Each span carries ${area}. Make sure that the wind was found for that loaded area: under 10 m² the suction is greater.`,
          es`Cada vano recoge ${area}. Compruebe que el viento se ha calculado para esa área: con menos de 10 m² la succión es mayor.`,
        ),
        'spacing',
      );
    }
    const member = purlinMember(design, combinations);
    trace?.({ symbol: 'L', label: t('Span', 'Luz'), result: q.length(span) });
    if (trace) traceGreatestForces(member, trace);
    trace?.({
      remark: t(
        'The frames are taken as rigid supports. The deflection is the sum, as vectors, of those about both axes. No force from the bracing is included.',
        'Los pórticos se suponen apoyos rígidos. La flecha es la suma vectorial de las de ambos ejes. No se incluye ningún esfuerzo del arriostramiento.',
      ),
    });
    return { member };
  },

  views: ({ outputs }) => envelopeViews(outputs.member),
});
