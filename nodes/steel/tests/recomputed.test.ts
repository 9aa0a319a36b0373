import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import { calculateExample } from '@testing/examples';
import { expectWithin } from '@testing/close';
import { checked, sectionOf, typedCheck } from '@testing/steel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

// An independent calculation from DB SE-A chapter 6 and Anejo 22 of the Código Estructural, in kN and m.
const [E, G, GAMMA] = [210e6, 81e6, 1.05];
const ALPHA = { a0: 0.13, a: 0.21, b: 0.34, c: 0.49, d: 0.76 };

function yieldOf(code, { grade, thickness }) {
  const nominal = 1000 * Number(grade.slice(1));
  return code === 'cte' && thickness > 0.016 ? nominal - 10_000 : nominal;
}

const firstWithin = (ratio, limits) => [...limits, Infinity].findIndex((limit) => ratio <= limit) + 1;

/** The class of a rolled I under a compression N, which the web carries, and a moment My. */
function classOf({ shape: { h, b, tw, tf, r }, A, Iy }, fy, N, My) {
  const epsilon = Math.sqrt(235_000 / fy);
  const c = h - 2 * tf - 2 * r;
  const alpha = My === 0 ? 1 : Math.min(0.5 + N / (2 * c * tw * fy), 1);
  const [axial, bending] = [N / A, (My * c) / 2 / Iy];
  const psi = (axial - bending) / (axial + bending);
  const elastic = psi > -1 ? 42 / (0.67 + 0.33 * psi) : 124;
  const web = alpha > 0.5 ? [396 / (13 * alpha - 1), 456 / (13 * alpha - 1), elastic] : [72, 83, elastic];
  return Math.max(
    firstWithin(c / tw / epsilon, web),
    firstWithin((b - tw - 2 * r) / 2 / tf / epsilon, [9, 10, 14]),
  );
}

function reduction(lambda, curve, plateau = 0.2, beta = 1) {
  const phi = 0.5 * (1 + ALPHA[curve] * (lambda - plateau) + beta * lambda ** 2);
  return Math.min(1, 1 / lambda ** 2, 1 / (phi + Math.sqrt(phi ** 2 - beta * lambda ** 2)));
}

/** What is left of the area in pure compression, where the web can be of class 4. */
function effectiveArea({ A, shape: { h, tw, tf, r } }, fy) {
  const c = h - 2 * tf - 2 * r;
  const ratio = c / tw / Math.sqrt(235_000 / fy);
  const lambda = ratio / (28.4 * 2);
  return ratio <= 42 ? A : A - c * tw * (1 - (lambda - 0.22) / lambda ** 2);
}

function strut(A, fy, I, length, curve, N) {
  const lambda = Math.sqrt((A * fy * length ** 2) / (Math.PI ** 2 * E * I));
  return { lambda: Math.min(lambda, 1), n: (N * GAMMA) / (reduction(lambda, curve) * A * fy) };
}

function criticalMoment(code, { shape: { h, b, tw, tf }, Iz, It, Iw, WelY }, length) {
  const euler = (Math.PI ** 2 * E) / length ** 2;
  const web = (h - 2 * tf) / 6;
  const flangeRadius2 = (tf * b ** 3 + web * tw ** 3) / 12 / (b * tf + web * tw);
  const warping = code === 'cte' ? WelY * euler * flangeRadius2 : euler * Math.sqrt(Iz * Iw);
  return Math.hypot(Math.sqrt(euler * Iz * G * It), warping);
}

function lateralReduction(lambda, { h, b }, method) {
  if (lambda <= 0.4) return 1;
  const deep = h / b > 2 + 1e-9;
  return method === 'rolled'
    ? reduction(lambda, deep ? 'c' : 'b', 0.4, 0.75)
    : reduction(lambda, deep ? 'b' : 'a');
}

function sectionUse(code, { A, shape }, plastic, n, my, mz) {
  if (code === 'cte' || !plastic) return n + my + mz;
  const a = Math.min(1 - (2 * shape.b * shape.tf) / A, 0.5);
  const aboutY = my / Math.min((1 - n) / (1 - 0.5 * a), 1);
  const aboutZ = mz / (1 - (Math.max(n - a, 0) / (1 - a)) ** 2);
  return Math.max(n, aboutY, aboutZ, aboutY ** 2 + aboutZ ** Math.max(5 * n, 1));
}

/** The utilisations of a rolled I under a compression N. */
function recompute(code, section, { N, My, Mz, LcrY, LcrZ, LLT, C1, Cmy, CmLT }, method = 'general') {
  const fy = yieldOf(code, section);
  const sectionClass = classOf(section, fy, N, My);
  const plastic = sectionClass <= 2;
  const [Wy, Wz] = plastic ? [section.WplY, section.WplZ] : [section.WelY, section.WelZ];
  const [n, my, mz] = [N / section.A, My / Wy, Mz / Wz].map((stress) => (stress * GAMMA) / fy);

  const curves = section.shape.h / section.shape.b > 1.2 + 1e-9 ? 'ab' : 'bc';
  const y = strut(section.A, fy, section.Iy, LcrY, curves[0], N);
  const z = strut(section.A, fy, section.Iz, LcrZ, curves[1], N);
  const lambdaLT = Math.sqrt((Wy * fy) / (C1 * criticalMoment(code, section, LLT)));
  const closelyHeld = code === 'cte' && LLT < 40 * Math.sqrt(section.Iz / section.A);
  const ltb = closelyHeld ? my : my / lateralReduction(lambdaLT, section.shape, method);

  const ky = 1 + (plastic ? y.lambda - 0.2 : 0.6 * y.lambda) * y.n;
  const kz = 1 + (plastic ? 2 * z.lambda - 0.6 : 0.6 * z.lambda) * z.n;
  const twisting = 1 - ((plastic ? 0.1 : 0.05) * z.lambda * z.n) / (CmLT - 0.25);
  const stocky = plastic && (code === 'cte' || z.lambda < 0.4);
  const kyLT = stocky ? Math.min(twisting, 0.6 + z.lambda) : twisting;
  const uses = {
    section: sectionUse(code, section, plastic, n, my, mz),
    'buckling-y': strut(effectiveArea(section, fy), fy, section.Iy, LcrY, curves[0], N).n,
    'buckling-z': strut(effectiveArea(section, fy), fy, section.Iz, LcrZ, curves[1], N).n,
    ltb,
    'interaction-y': y.n + ky * Cmy * ltb + (plastic ? 0.6 : 1) * kz * mz,
    'interaction-z': z.n + kyLT * ltb + kz * mz,
  };
  return { sectionClass, uses };
}

const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100);
const members = fc.record({
  name: fc.constantFrom(
    'IPE 160',
    'IPE 300',
    'IPE 450',
    'IPE 600',
    'HEA 200',
    'HEA 300',
    'HEA 500',
    'HEB 160',
    'HEB 360',
    'HEB 600',
    'HEM 200',
  ),
  grade: fc.constantFrom('S235', 'S275', 'S355'),
  shares: fc.tuple(hundredths(2, 55), hundredths(5, 60), hundredths(0, 25)),
  lengths: fc.record({ LcrY: hundredths(100, 1200), LcrZ: hundredths(50, 500), LLT: hundredths(50, 800) }),
  C1: hundredths(100, 250),
  Cm: hundredths(40, 100),
});

describe('rolled I sections against an independent calculation', () => {
  it.each([
    ['cte', 'general'],
    ['ce', 'general'],
    ['ce', 'rolled'],
  ])('%s, %s method', async (code, ltbMethod) => {
    const classes = new Set();
    const property = fc.asyncProperty(members, async ({ name, grade, shares, lengths, C1, Cm }) => {
      const section = await sectionOf({ name, grade });
      const [N, My, Mz] = [section.A, section.WelY, section.WelZ].map(
        (size, at) => size * section.fy * shares[at],
      );
      const given = { My, Mz, ...lengths, C1, Cmy: Cm, CmLT: Cm };
      const { sectionClass, uses } = recompute(code, section, { N, ...given }, ltbMethod);
      fc.pre(sectionClass < 4 && uses['buckling-y'] < 1 && uses['buckling-z'] < 1);
      classes.add(sectionClass);

      const result = await typedCheck(
        code,
        { name, grade },
        { N: -N, ...given, length: lengths.LLT },
        { ltbMethod },
      );
      expect(result.step('section', 'Cl')).toBe(sectionClass);
      for (const [id, use] of Object.entries(uses)) expect(result.use(id) / use, id).toBeCloseTo(1, 4);
    });
    await fc.assert(property, { seed: 20261221, numRuns: 200 });
    expect([...classes].toSorted()).toEqual([1, 2, 3]);
  });
});

describe('tubes, which do not twist: DB SE-A (6.51) and (6.52)', () => {
  it.each(['cte', 'ce'])('%s', async (code) => {
    for (const name of ['#100x5', '#160x80x6', 'CHS 114.3x5'])
      for (const length of [1, 3, 5]) {
        const section = await sectionOf(name);
        const { A, Iy, Iz, WplY, WplZ, fy, fabrication } = section;
        const curve = fabrication === 'cold-formed' ? 'c' : 'a';
        const [y, z] = [Iy, Iz].map((I) => strut(A, fy, I, length, curve, 80));
        const my = ((1 + (y.lambda - 0.2) * y.n) * 5 * GAMMA) / (WplY * fy);
        const mz = ((1 + (z.lambda - 0.2) * z.n) * 2 * GAMMA) / (WplZ * fy);
        const { use } = await typedCheck(code, name, { N: -80, My: 5, Mz: 2, length });
        expectWithin(use('interaction-y'), y.n + my + 0.6 * mz, 1e-6);
        expectWithin(use('interaction-z'), z.n + 0.6 * my + mz, 1e-6);
      }
  });
});

describe('a thin web in shear, DB SE-A 6.3.3.4', () => {
  it.each([6, 11])('%s mm thick', async (thickness) => {
    const [d, t, fy] = [0.876, thickness / 1000, 275_000];
    const lambda = d / t / (37.4 * Math.sqrt(235 / 275) * Math.sqrt(5.34));
    const share = lambda < 1.2 ? 1 - 0.625 * (lambda - 0.8) : 0.9 / lambda;
    const { item } = await typedCheck('cte', `I 900x250x${thickness}x12`, { Vz: 100 });
    expectWithin(item('web-shear').resistance, (d * t * share * fy) / Math.sqrt(3) / GAMMA, 1e-6);
  });
});

describe.each(['cte', 'ce'])('the limits of DB SE 4.3.3 under %s', (code) => {
  it.each([
    ['deflection', 300, 'flexible', {}],
    ['deflection', 400, 'ordinary', {}],
    ['deflection', 500, 'brittle', {}],
    ['deflection', 500 / 2, 'brittle', { endsY: 'cantilever' }],
    ['deflection-comfort', 350, 'flexible', {}],
    ['deflection-appearance', 300, 'brittle', { situation: 'quasi-permanent' }],
    ['drift', 500, 'ordinary', {}],
    ['drift', 250, 'ordinary', { oneStoreyOfSeveral: true }],
    ['drift-appearance', 250, 'flexible', { situation: 'quasi-permanent' }],
  ])('%s is L/%s with %s finishes, %o', async (id, divisor, finishes, member) => {
    const given = { role: 'beam', length: 5, My: 10, deflection: 10, drift: 10, ...member };
    expectWithin(
      (await typedCheck(code, 'IPE 300', given, { finishes })).use(id),
      10 / (5000 / divisor),
      1e-9,
    );
  });
});

describe('the Jávea portal under DB SE-A, from its forces in every combination', () => {
  const memberOf = async (id) => (await calculateExample('javea-portal')).cell(id).result.outputs.member;

  /** The forces at the stations of each bar in each combination. */
  function diagramsOf({ bars, combinations }) {
    return bars.flatMap((bar) =>
      combinations.map((_, combination) =>
        Array.from(bar.stations, (x, station) => {
          const first = FORCES_PER_STATION * (combination * bar.stations.length + station);
          return {
            x,
            N: bar.forces[first + FORCE.N],
            My: bar.forces[first + FORCE.My],
            section: bar.sections?.[station] ?? bar.section,
          };
        }),
      ),
    );
  }

  it.each(['columns', 'rafters'])('the plain sections and the struts of the %s', async (id) => {
    const member = await memberOf(id);
    const { section, LcrY, LcrZ } = member.bars[0];
    const stations = diagramsOf(member).flat();
    const fy = yieldOf('cte', section);
    const plain = stations.filter((station) => station.section.shape.h === section.shape.h);
    const stress = Math.max(
      ...plain.map(({ N, My }) => Math.abs(N) / section.A + Math.abs(My) / section.WplY),
    );
    const thrust = Math.max(...stations.map(({ N }) => -N));
    const { use } = await checked('cte', member);
    expectWithin(use('section'), (stress * GAMMA) / fy, 1e-6);
    expectWithin(use('buckling-y'), strut(section.A, fy, section.Iy, LcrY, 'a', thrust).n, 1e-6);
    expectWithin(use('buckling-z'), strut(section.A, fy, section.Iz, LcrZ, 'b', thrust).n, 1e-6);
  });

  it('the columns between the stay at 3 m and the knee', async () => {
    const member = await memberOf('columns');
    const { section, LcrY } = member.bars[0];
    const knee = (diagram) => diagram.at(-1).My;
    const worst = diagramsOf(member).reduce((a, b) => (knee(a) < knee(b) ? a : b));
    const psi = worst.find(({ x }) => x === 3).My / knee(worst);
    // Table 6.7, between ψ = 0 and 0.25.
    const C1 = 1.88 + ((1.56 - 1.88) * psi) / 0.25;
    const forces = { N: -worst[0].N, My: -knee(worst), Mz: 0 };
    const { uses } = recompute('cte', section, {
      ...forces,
      LcrY,
      LcrZ: 3,
      LLT: 3,
      C1,
      Cmy: 0.9,
      CmLT: 0.6 + 0.4 * psi,
    });
    const { use } = await checked('cte', member);
    for (const id of ['ltb', 'interaction-y', 'interaction-z']) expectWithin(use(id), uses[id], 1e-3);
  });
});
