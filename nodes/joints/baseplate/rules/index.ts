import type { Base } from '../model/base';
import { overhangOf } from '../model/layout';
import { bondRule, pullOutRule } from './anchorage';
import { anchorTensionRule } from './anchors';
import { bearingRule, plateCompressionRule } from './bearing';
import { coneRule, hangerRule } from './cone';
import { concreteInteractionRule, edgeRule } from './edge';
import { plateTensionRule, punchingRule } from './plate';
import type { Rule } from './rule';
import { shearRule, tensionWithShearRule } from './shear';
import { shearKeyRule } from './shear-key';
import { bracketOf, stiffenerBendingRule, stiffenerShearRule } from './stiffeners';
import {
  centralStiffenerWeldRule,
  columnWeldRule,
  stiffenerToColumnRule,
  stiffenerToPlateRule,
} from './welds';

/** Every check that depends on the load, in the order of the working. */
export function rulesOf(base: Base): Rule[] {
  return [
    bearingRule(base),
    anchorTensionRule(base),
    // The code's c is the reach at which the plate just holds fjd, so only a typed one needs checking.
    ...(base.design.shortcuts.spread === undefined ? [] : [plateCompressionRule(base)]),
    plateTensionRule(base),
    punchingRule(base),
    ...shearRules(base),
    ...anchorageRules(base),
    ...stiffenerRules(base),
    columnWeldRule(base),
  ];
}

function shearRules(base: Base): Rule[] {
  const { key, anchorsTakeShear } = base.design;
  if (key) return [shearKeyRule(base, key)];
  return anchorsTakeShear ? [shearRule(base), tensionWithShearRule(base)] : [shearRule(base)];
}

function anchorageRules(base: Base): Rule[] {
  const { anchors, hangers, ties, key, anchorsTakeShear } = base.design;
  const cone = hangers > 0 ? hangerRule(base) : coneRule(base);
  const rules = [anchors.end === 'washer' ? pullOutRule(base) : bondRule(base), cone];
  if (key) return [...rules, edgeRule(base)];
  if (!anchorsTakeShear) return rules;

  const edge = edgeRule(base);
  return hangers > 0 || ties > 0 ? [...rules, edge] : [...rules, edge, concreteInteractionRule(cone, edge)];
}

function stiffenerRules(base: Base): Rule[] {
  const { stiffeners } = base.design;
  if (!stiffeners || overhangOf(base.design, base.column) === 0) return [];
  const bracket = bracketOf(base, stiffeners);
  return [
    stiffenerBendingRule(base, bracket),
    stiffenerShearRule(base, bracket),
    stiffenerToPlateRule(base, bracket),
    stiffenerToColumnRule(base, bracket),
    ...(stiffeners.count === 3 ? [centralStiffenerWeldRule(base, bracket)] : []),
  ];
}
