import { defineNode, input, onFirstUse, output, type RunContext, type Trace, type ValuesOf } from '@/engine';
import { type Label, t, type Text } from '@/text';
import { en, es, q, type Quantity } from '@/units';
import { DB_SE_AE, NCSE_02 } from '@nodes/shared/codes';
import { snowiestZone } from '../climate';
import { SITE, type Site, type WindZone } from '../site';
import { PROVINCES } from './provinces';
import type { Town } from './towns';

const towns = onFirstUse(() => import('./towns'));

const optionsOf = <const Value extends string>(values: Value[]) =>
  values.map((value) => ({ value, label: value }));
const OF_TOWN = t('the town’s', 'del municipio');
const SUGGESTED = t('suggested', 'sugerida');
const EARTHQUAKE = t('Earthquake', 'Sismo');
const TYPED = t('typed', 'valor propio');

const IGN_CREDIT = t(
  'Derived from data of the Instituto Geográfico Nacional (NGMEP; NCSE-02 hazard layer), CC BY 4.0 ign.es. Codes and population: INE',
  'Obra derivada de datos del Instituto Geográfico Nacional (NGMEP; capa de peligrosidad de la NCSE-02), CC BY 4.0 ign.es. Códigos y población: INE',
);

/** NCSE-02 lists all their neighbours, and not them. */
const DOUBTFUL = ['25913', '31036', '31907'];

const INPUTS = {
  municipality: input.optionalText({
    label: t('Town', 'Municipio'),
    help: t(
      'Its name in any of its languages, or its INE code.',
      'Su nombre en cualquiera de sus lenguas, o su código INE.',
    ),
    auto: t('none', 'ninguno'),
    suggest: async (query) => (await towns()).suggestTowns(query),
    main: true,
  }),
  altitude: input.optionalQuantity({
    label: t('Altitude', 'Altitud'),
    help: t(
      'The town’s is that of its centre. Type that of the site.',
      'La del municipio es la de su casco. Indique la de la parcela.',
    ),
    unit: 'm',
    min: 0,
    max: 3800,
    auto: OF_TOWN,
    main: true,
  }),
  windZone: input.optionalChoice({
    label: t('Wind zone', 'Zona eólica'),
    help: t('From the map of DB SE-AE figure D.1.', 'Según el mapa de la figura D.1 del DB SE-AE.'),
    options: optionsOf(['A', 'B', 'C']),
    auto: SUGGESTED,
    main: true,
  }),
  winterZone: input.optionalChoice({
    label: t('Winter zone', 'Zona invernal'),
    help: t('From the map of DB SE-AE figure E.2.', 'Según el mapa de la figura E.2 del DB SE-AE.'),
    options: optionsOf(['1', '2', '3', '4', '5', '6', '7']),
    auto: SUGGESTED,
  }),
  roughness: input.choice({
    label: t('Terrain', 'Grado de aspereza'),
    options: [
      { value: 'I', label: t('I, shore of the sea or a lake', 'I, borde del mar o de un lago') },
      { value: 'II', label: t('II, flat open country', 'II, terreno rural llano') },
      { value: 'III', label: t('III, country with obstacles', 'III, zona rural con obstáculos') },
      { value: 'IV', label: t('IV, town, industry or forest', 'IV, zona urbana, industrial o forestal') },
      { value: 'V', label: t('V, centre of a large city', 'V, centro de una gran ciudad') },
    ],
    default: 'IV',
  }),
  ab: input.optionalQuantity({
    label: t('Basic acceleration, in g', 'Aceleración básica, en g'),
    symbol: 'a_b',
    unit: '',
    min: 0,
    max: 1,
    auto: OF_TOWN,
    group: EARTHQUAKE,
  }),
  K: input.optionalQuantity({
    label: t('Contribution factor', 'Coeficiente de contribución'),
    symbol: 'K',
    unit: '',
    min: 1,
    max: 1.5,
    auto: OF_TOWN,
    group: EARTHQUAKE,
  }),
};

type Typed = ValuesOf<typeof INPUTS>;

const zonesNear = (town: Town) => {
  const [, wind, winter] = PROVINCES[town.ine.slice(0, 2)];
  return { windZone: [...wind], winterZone: [...winter] };
};

/** With no town, a zone that is not typed is the harshest. */
function siteOf(typed: Typed, town: Town | undefined): Site {
  const altitude = typed.altitude ?? town?.altitude ?? 0;
  const zones = town && zonesNear(town);
  const unconfirmed = (['windZone', 'winterZone'] as const).filter((zone) => typed[zone] === undefined);
  return {
    ...(town && { ine: town.ine, municipality: town.name, province: town.province }),
    unconfirmed,
    altitude,
    windZone: typed.windZone ?? ((zones?.windZone[0] ?? 'C') as WindZone),
    winterZone: Number(typed.winterZone ?? zones?.winterZone[0] ?? snowiestZone(altitude)),
    roughness: typed.roughness,
    ab: typed.ab ?? town?.seismic?.ab ?? 0,
    K: typed.K ?? town?.seismic?.K ?? 1,
    ...(!town && typed.ab === undefined && { abUnknown: true }),
  };
}

function unconfirmedZone(zone: 'windZone' | 'winterZone', site: Site, town: Town | undefined): Text {
  const [value, figure] = [site[zone], zone === 'windZone' ? 'D.1' : 'E.2'];
  if (!town) {
    return t(
      `${value} is assumed, as the harshest. Type the town, or choose the zone on figure ${figure} of DB SE-AE.`,
      `Se supone ${value}, la más desfavorable. Indique el municipio, o elija la zona en la figura ${figure} del DB SE-AE.`,
    );
  }
  const others = zonesNear(town)[zone].slice(1).join(', ');
  const also = others
    ? t(
        ` The province also has, or borders, ${others}.`,
        ` La provincia también tiene, o linda con, ${others}.`,
      )
    : t('', '');
  return t(
    `${value} is unconfirmed: it is that of the provincial capital.${also.en} Check figure ${figure} of DB SE-AE, and choose the zone.`,
    `${value} está sin confirmar: es la de la capital de la provincia.${also.es} Consulte la figura ${figure} del DB SE-AE y elija la zona.`,
  );
}

function advise(typed: Typed, site: Site, town: Town | undefined, { warn, inform }: RunContext): void {
  for (const zone of site.unconfirmed ?? []) warn(unconfirmedZone(zone, site, town), zone);
  if (!town && typed.altitude === undefined) {
    warn(
      t(
        'Sea level is assumed. Type the town or the altitude.',
        'Se supone el nivel del mar. Indique el municipio o la altitud.',
      ),
      'altitude',
    );
  }
  if (!town || town.seismic || typed.ab !== undefined) return;
  if (DOUBTFUL.includes(town.ine)) {
    warn(
      t(
        'NCSE-02 does not list this town, but lists its neighbours. Type their acceleration.',
        'La NCSE-02 no incluye este municipio, pero sí sus vecinos. Indique la aceleración de estos.',
      ),
      'ab',
    );
  } else {
    inform(
      t(
        'NCSE-02 does not list this town, so it is below 0.04 g.',
        'La NCSE-02 no incluye este municipio: es menor que 0,04 g.',
      ),
      'ab',
    );
  }
}

function traceSite(typed: Typed, site: Site, trace: Trace): void {
  const given = (name: keyof Typed, symbol: string, result: Quantity, source: Label) =>
    trace({ symbol, label: INPUTS[name].label, result, clause: typed[name] === undefined ? source : TYPED });
  const { ine, municipality, province, windZone, winterZone, roughness } = site;
  if (ine)
    trace({
      remark: t(
        `${municipality} (${province}), INE code ${ine}.`,
        `${municipality} (${province}), código INE ${ine}.`,
      ),
    });
  given('altitude', 'H', q.length(site.altitude), ine ? 'IGN' : t('assumed', 'supuesta'));
  trace({
    remark: t(
      en`Wind zone ${windZone}, winter zone ${winterZone}, terrain ${roughness}.`,
      es`Zona eólica ${windZone}, zona de clima invernal ${winterZone}, grado de aspereza ${roughness}.`,
    ),
    clause: t('DB SE-AE annexes D and E', 'DB SE-AE anejos D y E'),
  });
  if (site.abUnknown) return;
  const annex = t('NCSE-02 annex 1', 'NCSE-02 anejo 1');
  given('ab', 'a_b', q.ratio(site.ab), annex);
  given('K', 'K', q.ratio(site.K), annex);
}

export default defineNode({
  type: 'site.location',
  category: 'site',
  codes: [DB_SE_AE, { ...NCSE_02, credit: IGN_CREDIT }],
  title: t('Location', 'Emplazamiento'),
  help: t(
    'Where the building stands. A town gives the altitude and the earthquake, and suggests the zones of wind and winter. Its data come from the Instituto Geográfico Nacional (CC BY 4.0) and the INE.',
    'Dónde está el edificio. El municipio da la altitud y el sismo, y sugiere las zonas eólica e invernal. Sus datos proceden del Instituto Geográfico Nacional (CC BY 4.0) y del INE.',
  ),
  keywords: 'site town municipality place ubicación situación localidad pueblo ciudad parcela',
  inputs: INPUTS,
  outputs: { site: output.object(SITE, { main: true }) },

  async run(typed, context) {
    const town = typed.municipality === undefined ? undefined : (await towns()).findTown(typed.municipality);
    const site = siteOf(typed, town);
    advise(typed, site, town, context);
    if (context.trace) traceSite(typed, site, context.trace);
    return { site };
  },

  views({ outputs: { site } }) {
    const { ine } = site;
    if (!ine) return [];
    const build = async () => (await import('./map')).mapOf((await towns()).findTown(ine));
    return [{ id: 'map', title: t('Map', 'Mapa'), kind: 'picture', build }];
  },
});
