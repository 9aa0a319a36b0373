import { describe, expect, test } from 'vitest';
import { runNode } from '@testing/run-node';
import table from '../table/reaction.table.node';

const HEADER = 'case;kind;N;My\n';

async function reactionsOf(text, given = {}) {
  return (await runNode(table, { text, ...given })).outputs.reactions.supports[0].reactions;
}

/** The distinct axial forces of one situation, in order. */
async function axialForces(rows, situation, given = {}) {
  const reactions = await reactionsOf(`case;kind;N\n${rows.join('\n')}`, given);
  const forces = reactions.filter((each) => each.situation === situation).map(({ N }) => +N.toFixed(6));
  return [...new Set(forces)].sort((p, q) => p - q);
}

describe('reading', () => {
  test.each([
    ['semicolons', `${HEADER}G;permanent;12.5;-3`, 12.5, -3],
    ['commas, with a quoted figure', 'case,kind,N,My\nG,permanent,"12,5",3', 12.5, 3],
    ['spaces', 'case kind N My\nG permanent 1 2', 1, 2],
    ['Markdown', '|case|kind|N|\n|--|--|--|\n|G|permanent|4|', 4, 0],
    ['Spanish thousands', `${HEADER}G;permanent;1.200;3,5`, 1200, 3.5],
    ['English thousands', `${HEADER}G;permanent;1,200.5;3`, 1200.5, 3],
    ['a typeset figure', `${HEADER}G;permanent;1 200;−3`, 1200, -3],
    [
      'a Spanish sheet',
      'Hipótesis\tTipo\tN (t)\tMy [t·m]\r\nPP\tPermanente\t10,5\t2\r\n\r\n',
      102.9698,
      19.6133,
    ],
    ['a row of units', `${HEADER};;kg;kg·m\nG;permanent;1000;2000`, 9.80665, 19.6133],
    ['a unit in a cell', `${HEADER}G;permanent;10 t;3`, 98.0665, 3],
  ])('%s', async (_, text, N, My) => {
    const [first] = await reactionsOf(text);
    expect(first.N).toBeCloseTo(N, 4);
    expect(first.My).toBeCloseTo(My, 4);
  });

  test.each([
    ['point', 1.2],
    ['comma', 1200],
  ])('the decimal %s settles a doubtful figure', async (decimalMark, N) => {
    expect((await reactionsOf(`${HEADER}G;permanent;1.200;3`, { decimalMark }))[0].N).toBe(N);
  });

  test.each([
    ['', /no header/],
    [HEADER, /no rows/],
    [`${HEADER}G;permanent;1.200;3`, /decimals or thousands/],
    [`${HEADER}G;permanent;;3`, /Line 2, column N: the cell is empty/],
    [`${HEADER}G;permanent;1e999;3`, /not a number/],
    [`${HEADER}G;permanent;1`, /3 cells/],
    [`${HEADER}G;dread;1;2`, /not a kind/],
    [`${HEADER}W;wind;1;2\nW;wind;3;4`, /repeats the case/],
    ['case,kind,N,My\nG,permanent,1,5,3', /decimal commas/],
    ['case;kind;N;M3\nG;permanent;1;2', /not known/],
    ['case;kind;N;N\nG;permanent;1;2', /repeats the column/],
    ['case;kind;N (m)\nG;permanent;1', /not a unit of force/],
    ['case;N\nG;4', /no "kind" column/],
  ])('refuses %j', async (text, reason) => {
    await expect(reactionsOf(text)).rejects.toThrow(reason);
  });
});

// Independent calculations to DB SE 4.2.2 and 4.3.2, tables 4.1 and 4.2.
describe('combining', () => {
  const G = 'G;permanent;1000';

  test('each variable action leads in turn, on a heavy and on a light structure', async () => {
    const rows = [G, 'Q;imposed;100', 'W;wind;-10'];
    const variable = [-15, 0, 90, 141, 150];
    const expected = [800, 1350].flatMap((weight) => variable.map((force) => weight + force));
    expect(await axialForces(rows, 'persistent')).toEqual(expected);
    expect(await axialForces(rows, 'characteristic')).toEqual([990, 1000, 1060, 1094, 1100]);
  });

  test('two winds never act together', async () => {
    expect(await axialForces([G, 'W1;wind;10', 'W2;wind;20'], 'characteristic')).toEqual([1000, 1010, 1020]);
  });

  test('roof maintenance acts alone', async () => {
    const forces = await axialForces([G, 'Q;imposed;100', 'S;snow;10'], 'characteristic', { category: 'G1' });
    expect(forces).toEqual([1000, 1010, 1100]);
  });

  test.each([
    [false, 1105],
    [true, 1107],
  ])('snow accompanies by its altitude: high is %s', async (highAltitude, greatest) => {
    const forces = await axialForces([G, 'Q;imposed;100', 'S;snow;10'], 'characteristic', { highAltitude });
    expect(forces.at(-1)).toBe(greatest);
  });

  test('an earthquake acts both ways, with the quasi-permanent load', async () => {
    expect(await axialForces([G, 'Q;imposed;100', 'E;seismic;5'], 'seismic')).toEqual([
      995, 1005, 1055, 1065,
    ]);
  });

  test('a row that is already a combination is left alone', async () => {
    expect(await axialForces(['U;ultimate;70', 'C;characteristic;50'], 'persistent')).toEqual([70]);
  });
});
