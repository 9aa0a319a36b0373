import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, it } from 'vitest';
import solver from '@nodes/frame/analysis/frame.solver.node';
import { atJoint, diagram, valueAt } from '@nodes/frame/fixtures/read';
import portal from '@nodes/frame/portal/frame.portal.node';
import member from '@nodes/frame/results/frame.member.node';
import location from '@nodes/site/location/site.location.node';
import buildingNode from '@nodes/site/site.building.node';
import { findSection } from '@nodes/steel/sections';
import user from '../combination/user/combination.user.node';
import roofLoads from '../gravity/loads.roof.node';
import snowLoad from '../snow/snow.load.node';
import windBuilding from '../wind/wind.building.node';
import windPressure from '../wind/wind.pressure.node';

const run = async (node, inputs) => (await runNode(node, inputs)).outputs;

describe('the actions of the Jávea notes, with their shortcuts', () => {
  it('give the knee and base moments of the portal', async () => {
    const { site } = await run(location, { altitude: 200, windZone: 'B', winterZone: 5, roughness: 'IV' });
    const { building } = await run(buildingNode, {});
    const { wind } = await run(windPressure, { site, method: 'table' });
    const shortcuts = {
      directions: 'left',
      roofSigns: 'pressure',
      internalPressure: false,
      friction: false,
      wallHeight: 6,
      roofHeight: 7,
    };
    const loads = [
      (await run(roofLoads, { building })).loads,
      (await run(snowLoad, { site, building, unsymmetrical: false })).loads,
      (await run(windBuilding, { wind, building, ...shortcuts })).loads,
    ];
    const text = 'ULS C2: 1.35 G + 1.5 Q + 0.75 S + 0.9 W1\nSLS: G + Q + 0.5 S + 0.6 W1';
    const { combinations } = await run(user, { loads, text });
    const [column, rafter] = [await findSection('IPE 400', 'S275'), await findSection('IPE 300', 'S275')];
    const haunches = { kneeDepth: 540, kneeLength: 2, ridgeDepth: 450, ridgeLength: 1 };
    const { frame } = await run(portal, { building, column, rafter, ...haunches });
    const { results } = await run(solver, {
      frame,
      combinations,
      omitImperfections: true,
      analysis: 'first-order',
    });
    const columns = (await run(member, { results, group: 'columns' })).member;

    const [ultimate, service] = combinations.list.map(({ name }) => name);
    const moments = diagram(columns, 'column-right', ultimate, 'My');
    const ridge = atJoint(results, 'displacements', service, 'ridge')[2];
    // The source rounds its coefficients to two decimals, and asks for 0.1 %.
    const facts = { source: 'Jávea, part 4', unit: 'kN·m', within: 1e-3 };
    expectReference(-valueAt(moments, 6), '260.6', { ...facts, what: 'Knee moment, from the site' });
    expectReference(valueAt(moments, 0), '175.2', { ...facts, what: 'Base moment, from the site' });
    expectReference(-1000 * ridge, '102.9', {
      ...facts,
      what: 'Ridge deflection, from the site',
      unit: 'mm',
    });
    console.log(valueAt(moments, 6), valueAt(moments, 0), ridge);
  });
});
