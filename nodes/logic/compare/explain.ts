import type { Step, Trace } from '@/engine';
import { joinLabels, type Label, t } from '@/text';
import { en, es } from '@/units';
import { type Parting, partsInDispute } from './partings';
import { differ, type Side } from './sides';

/** Writes, item by item, each side's version of the steps where the difference begins, and where it ends. */
export async function explain(sides: readonly Side[], trace: Trace): Promise<void> {
  const parts = await partsInDispute(sides);
  if (parts.length === 0) {
    trace({
      remark: t(
        'The workings agree in every item that the checks share.',
        'Los cálculos coinciden en todos los apartados que las comprobaciones comparten.',
      ),
    });
  }

  for (const { heading, item, partings } of parts) {
    trace({ heading, item });
    const told = partings.filter(
      ({ cause }, index) => cause !== 'consequence' || index === partings.length - 1,
    );
    for (const parting of told) tell(parting, sides, trace);
  }
}

function tell({ steps }: Parting, sides: readonly Side[], trace: Trace): void {
  for (const { step, names } of versionsOf(steps, sides)) {
    const who = joinLabels(names);
    trace({ ...step, label: step.label ? t(en`${who}: ${step.label}`, es`${who}: ${step.label}`) : who });
  }
}

/** Sides that agree share one line. */
function versionsOf(steps: readonly (Step | undefined)[], sides: readonly Side[]) {
  const versions: { step: Step; names: Label[] }[] = [];
  steps.forEach((step, index) => {
    if (!step) return;
    const alike = versions.find(
      (version) =>
        version.step.formula === step.formula && !differ([version.step.result.value, step.result.value]),
    );
    if (!alike) return void versions.push({ step, names: [sides[index].name] });
    alike.names.push(sides[index].name);
    alike.step = { ...alike.step, clause: clausesOf(alike.step, step) };
  });
  return versions;
}

function clausesOf(first: Step, second: Step): Label | undefined {
  if (!first.clause || !second.clause) return first.clause ?? second.clause;
  return en`${first.clause}`.includes(en`${second.clause}`)
    ? first.clause
    : joinLabels([first.clause, second.clause], '; ');
}
