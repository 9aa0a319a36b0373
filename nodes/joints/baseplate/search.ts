import type { Reaction } from '@nodes/foundations/reactions';
import type { Section } from '@nodes/steel/section';
import type { Design } from './design';
import type { Support } from './loads';
import { type Base, baseOf } from './model/base';
import { BaseState, solveBase } from './model/equilibrium';
import { rulesOf } from './rules';
import { type Rule, utilisationOf } from './rules/rule';

/** A design under one column, with its checks. */
export interface Model {
  base: Base;
  rules: Rule[];
}

/** One combination on one support. */
export interface Loading {
  base: Base;
  support: Support;
  reaction: Reaction;
}

export interface Governing extends Loading {
  rule: Rule;
  utilisation: number;
}

/** Gives the model under each column, building it once. */
export function modelsOf(design: Design): (column: Section) => Model {
  const models = new Map<Section, Model>();
  return (column) => {
    let model = models.get(column);
    if (!model) {
      const base = baseOf(design, column);
      models.set(column, (model = { base, rules: rulesOf(base) }));
    }
    return model;
  };
}

export function stateOf({ base, reaction }: Loading): BaseState {
  const state = new BaseState();
  solveBase(state, base.seat, reaction);
  return state;
}

/** For each item that some combination loads, the support and combination that govern it. */
export function governingCases(design: Design, supports: Support[]): Governing[] {
  const modelUnder = modelsOf(design);
  const byItem = new Map<string, Governing>();
  for (const support of supports) {
    if (support.reactions.length === 0) continue;
    for (const found of worstOn(support, modelUnder(support.column))) {
      const known = byItem.get(found.rule.facts.id);
      if (!known || found.utilisation > known.utilisation) byItem.set(found.rule.facts.id, found);
    }
  }
  return [...byItem.values()].filter(({ rule, utilisation }) => rule.always || utilisation > 0);
}

function worstOn(support: Support, { base, rules }: Model): Governing[] {
  const { reactions } = support;
  const state = new BaseState();
  const worst = new Float64Array(rules.length).fill(-1);
  const worstAt = new Int32Array(rules.length);
  for (let index = 0; index < reactions.length; index++) {
    solveBase(state, base.seat, reactions[index]);
    for (let rule = 0; rule < rules.length; rule++) {
      const utilisation = utilisationOf(rules[rule], state);
      if (utilisation <= worst[rule]) continue;
      // A value that is not a number must fail, and not drop out of the comparison.
      worst[rule] = Number.isNaN(utilisation) ? Infinity : utilisation;
      worstAt[rule] = index;
    }
  }
  return rules.map((rule, at) => ({
    base,
    support,
    reaction: reactions[worstAt[at]],
    rule,
    utilisation: worst[at],
  }));
}
