import type { CheckItem, ItemFacts } from '@/engine';
import { joinLabels, type Label, Problem, t, type Text } from '@/text';
import { both, en, es, q } from '@/units';
import type { Bar, Member } from '../member';
import type { Section } from '../section';
import type { Topic } from './codes';
import type { Design } from './design';
import { type Capacity, capacityOf } from './section/capacity';
import type { Sheet } from './sheet';

/** A check item, and the way to write out its working. */
export interface Finding {
  item: CheckItem;
  explain?(sheet: Sheet): void;
}

/** Where a utilisation is greatest. */
export class Worst {
  value = -1;
  bar = 0;
  combination = 0;
  /** A station, or a segment. */
  at = 0;

  note(value: number, bar: number, combination: number, at: number): void {
    // Written so that NaN wins and stays, and is then refused.
    if (value <= this.value || Number.isNaN(this.value)) return;
    this.value = value;
    this.bar = bar;
    this.combination = combination;
    this.at = at;
  }
}

/** A member under one code. */
export class Job {
  readonly member: Member;
  readonly design: Design;
  private readonly known = new Map<Section, Capacity>();

  constructor(member: Member, design: Design) {
    this.member = member;
    this.design = design;
  }

  capacityOf(section: Section): Capacity {
    let capacity = this.known.get(section);
    if (!capacity) {
      const strength = this.design.code.strengthOf(section);
      if (!strength) throw this.tooThick(section);
      this.known.set(section, (capacity = capacityOf(section, strength, this.design)));
    }
    return capacity;
  }

  /** One for each station. */
  capacitiesOf(bar: Bar): Capacity[] {
    return Array.from(bar.stations, (_, station) => this.capacityOf(bar.sections?.[station] ?? bar.section));
  }

  facts(id: string, label: Text, topic: Topic, worst?: Worst, where?: Label): ItemFacts {
    const facts = { id, label, clause: this.design.code.clauses[topic] };
    if (!worst || worst.value <= 0) return facts;
    const { bars, combinations, typed } = this.member;
    const combination = combinations[worst.combination].name;
    if (typed) return combination ? { ...facts, combination } : facts;
    return { ...facts, combination, place: joinLabels([bars[worst.bar].label, ...(where ? [where] : [])]) };
  }

  stationOf({ bar, at }: Worst): Text {
    return both`x = ${q.length(this.member.bars[bar].stations[at])}`;
  }

  private tooThick({ name, thickness }: Section): Problem {
    const code = this.design.code.reference.name;
    return new Problem(
      t(
        en`${code} gives no strength for steel ${q.mm(thickness)} thick, as in ${name}. Type its yield strength on the section.`,
        es`${code} no da la resistencia del acero de ${q.mm(thickness)} de espesor, como el de ${name}. Indique su límite elástico en el perfil.`,
      ),
      'member',
    );
  }
}

export const NO_CLASS_4_RULE = t(
  'The section is class 4 under these forces, and effective widths do not cover its shape. Choose a thicker wall.',
  'La sección es de clase 4 con estos esfuerzos, y los anchos eficaces no cubren su forma. Elija más espesor.',
);
