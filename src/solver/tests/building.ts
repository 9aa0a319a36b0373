import { DOFS, type Joint, type Load, type LoadCase, type Member, type Model } from '../model';

const BAY = { x: 6, y: 5, z: 3.5 };

/** A steel moment frame on a regular grid, fixed at the ground. Joint `J2_1_3` is on lines 2 and 1, floor 3. */
export function building(baysX: number, baysY: number, storeys: number, caseCount = 1): Model {
  const joints: Joint[] = [];
  const members: Member[] = [];
  for (const [i, j, k] of gridPoints(baysX, baysY, storeys)) {
    joints.push({ id: `J${i}_${j}_${k}`, x: i * BAY.x, y: j * BAY.y, z: k * BAY.z });
    if (k > 0) members.push(...membersEndingAt(i, j, k));
  }
  return {
    joints,
    sections: {
      column: { A: 0.0306, Iy: 7.4e-4, Iz: 5.2e-4, It: 9.5e-4 },
      beam: { A: 0.01155, Iy: 4.82e-4, Iz: 2.142e-5, It: 8.93e-7 },
    },
    materials: { steel: { E: 210e6, G: 81e6, density: 7.85 } },
    members,
    supports: joints.filter(({ z }) => z === 0).map(({ id }) => ({ joint: id, fixed: [...DOFS] })),
    loadCases: Array.from({ length: caseCount }, (_, index): LoadCase => {
      const loads = [...floorLoads(members, index), ...windLoads(joints, storeys * BAY.z, index)];
      return { id: `L${index + 1}`, loads };
    }),
    combinations: [],
  };
}

function* gridPoints(baysX: number, baysY: number, storeys: number): Generator<number[]> {
  for (let k = 0; k <= storeys; k++) {
    for (let j = 0; j <= baysY; j++) for (let i = 0; i <= baysX; i++) yield [i, j, k];
  }
}

function membersEndingAt(i: number, j: number, k: number): Member[] {
  const here = `${i}_${j}_${k}`;
  const starts = [
    { letter: 'C', start: [i, j, k - 1], section: 'column' },
    { letter: 'X', start: [i - 1, j, k], section: 'beam' },
    { letter: 'Y', start: [i, j - 1, k], section: 'beam' },
  ];
  return starts
    .filter(({ start }) => !start.includes(-1))
    .map(({ letter, start, section }) => ({
      id: letter + here,
      from: `J${start.join('_')}`,
      to: `J${here}`,
      section,
      material: 'steel',
    }));
}

/** Each case is heavier than the last, and has its own pattern of beams with 4 kN/m more. */
function floorLoads(members: readonly Member[], caseIndex: number): Load[] {
  const beams = members.filter(({ section }) => section === 'beam');
  return beams.map(({ id }, place) => {
    const extra = place % (caseIndex + 2) === 0 ? 4 : 0;
    return { type: 'distributed', member: id, direction: 'Z', w: -10 - caseIndex - extra };
  });
}

/** It grows to 4 kN a joint at the roof, and turns from case to case. */
function windLoads(joints: readonly Joint[], height: number, caseIndex: number): Load[] {
  const bearing = (Math.PI / 180) * (30 + 37 * caseIndex);
  const raised = joints.filter(({ z }) => z > 0);
  return raised.map(({ id, z }) => {
    const part = (share: number) => Number(((4 * z * share) / height).toFixed(6));
    return { type: 'joint', joint: id, fx: part(Math.cos(bearing)), fy: part(Math.sin(bearing)) };
  });
}
