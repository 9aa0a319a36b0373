import type { Step } from '@/engine';
import { stepToMaths } from '@/views/render/maths';
import { widthOf } from '@/views/render/maths-width';
import { VerdictBadge } from '../../controls';
import { useLanguage, useSay } from '../../state';
import { Formula } from './formula';
import { wrappingLatex } from './line-breaks';

/** What an equals sign takes, in digits. */
const SIGN = 3;

/** symbol = formula = numbers = result ≤ limit. `room` is the width of the panel, in digits. */
export function StepView({ step, room }: { step: Step; room: number }) {
  const say = useSay();
  const { symbol, formula, substituted, result, limit, holds } = stepToMaths(step, useLanguage());
  const left = room - widthOf(symbol) - SIGN;
  const stages = [formula, substituted].filter((stage) => stage !== undefined);
  const against = limit ? ` ${holds ? '\\le' : '>'} ${wrappingLatex(limit, left)}` : '';

  return (
    <>
      {(step.label || step.clause) && (
        <p className="step-heading">
          {step.label && <span>{say(step.label)}</span>}
          {step.clause && <cite>{say(step.clause)}</cite>}
        </p>
      )}
      <div className="step-equation">
        <Formula latex={wrappingLatex(symbol, room)} />
        <div className="step-stages">
          {stages.map((stage, index) => (
            <Formula key={index} latex={`{}=\\nobreak ${wrappingLatex(stage, left)}`} />
          ))}
          <span className="step-result">
            <Formula latex={`{}=\\nobreak ${wrappingLatex(result, left)}${against}`} />
            {limit && <VerdictBadge verdict={holds ? 'pass' : 'fail'} />}
          </span>
        </div>
      </div>
    </>
  );
}
