import { definePortType } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';

export type WindZone = 'A' | 'B' | 'C';
export type Roughness = 'I' | 'II' | 'III' | 'IV' | 'V';

export interface Site {
  /** The municipality's code in the register of the INE, its name and its province, where one was given. */
  ine?: string;
  municipality?: string;
  province?: string;
  /** The zones that are only suggested, and that the user has not confirmed on the code's maps. */
  unconfirmed?: ('windZone' | 'winterZone')[];
  altitude: number;
  windZone: WindZone;
  /** 1 to 7. */
  winterZone: number;
  roughness: Roughness;
  /** Basic seismic acceleration, as a fraction of g. */
  ab: number;
  K: number;
  /** Neither a town nor an acceleration was given, so `ab` says nothing. */
  abUnknown?: boolean;
}

export const SITE = definePortType<Site>({
  id: 'site',
  label: t('Site', 'Emplazamiento'),
  colour: 'green',
  summarise: ({ windZone, altitude }) =>
    t(en`Wind ${windZone} · ${q.length(altitude)}`, es`Viento ${windZone} · ${q.length(altitude)}`),
});
