import { q } from '@/units';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { draw, drawing } from '../drawing';
import { boxOf, overlap } from './bounds';
import { layoutPicture, sceneToSvg } from './index';
import { stepToLatex, symbolToLatex } from './latex';

const frame = { width: 400, height: 300, language: 'es' };
const textsOf = (scene) => scene.items.filter(({ kind }) => kind === 'text');

describe('drawings', () => {
  const plate = drawing([
    draw.rectangle([0, 0], [0.7, 0.35], 'steel'),
    draw.dimension([0, 0], [0.7, 0], -1, 'mm'),
    draw.dimension([0, 0], [0, 0.35], 2),
    draw.label([0.7, 0.35], 'a label that sticks out', 'right'),
    draw.label([0.7, 0.35], 'another in its place', 'right'),
  ]);

  it('keeps to scale, and inside the frame with all its text', () => {
    const scene = layoutPicture(plate, frame);
    const outline = boxOf([scene.items[0]]);
    expect((outline.right - outline.left) / (outline.bottom - outline.top)).toBeCloseTo(2, 9);
    const box = boxOf(scene.items);
    expect([box.left >= 0, box.top >= 0, box.right <= 400, box.bottom <= scene.height]).not.toContain(false);
  });

  it('measures its dimensions, and moves text apart', () => {
    const texts = textsOf(layoutPicture(plate, frame));
    expect(texts.slice(0, 2).map(({ text }) => text)).toEqual(['700\u00a0mm', '0,35\u00a0m']);
    expect(overlap(boxOf([texts[2]]), boxOf([texts[3]]))).toBe(false);
  });

  it('leaves text out of a thumbnail', () => {
    expect(textsOf(layoutPicture(plate, { ...frame, thumbnail: true }))).toEqual([]);
  });

  it("keeps a user's text as text", () => {
    const svg = sceneToSvg(layoutPicture(drawing([draw.label([0, 0], '<script>&')]), frame));
    expect(svg).toContain('>&lt;script&gt;&amp;<');
  });

  const axis = { label: 'x', unit: 'm' };
  it.each([
    drawing([]),
    drawing([draw.marker([1, 1], 'dot')]),
    { kind: 'plot', x: axis, y: axis, series: [] },
    {
      kind: 'plot',
      x: axis,
      y: axis,
      series: [{ points: [[1, Infinity]] }, { points: [[1, 1]], style: 'area' }],
    },
    { kind: 'bars', rows: ['a'], series: [{ label: 'b', values: [null] }], unit: '' },
  ])('lays out a picture with nothing to measure (%#)', (picture) => {
    expect(sceneToSvg(layoutPicture(picture, frame))).not.toMatch(/NaN|Infinity/);
  });
});

describe('typesetting', () => {
  const latexOf = (formula, values = {}) =>
    stepToLatex({ symbol: 'x', formula, values, result: q.ratio(1) }, 'es');

  it.each([
    ['a - (b + c)', 'a - \\left( b + c \\right)'],
    ['a + (b * c)', 'a + b \\cdot  c'],
    ['(a + b) / (c * d)', '\\frac{a + b}{c \\cdot  d}'],
    ['(a / b)^2', '\\left( \\frac{a}{b} \\right)^{2}'],
    ['-(a + b)', '- \\left( a + b \\right)'],
    ['a^(2/3)', 'a^{2 / 3}'],
    ['min(0.5, a)', '\\text{mín} \\left( 0{,}5 ;\\, a \\right)'],
  ])('brackets %s as a reader needs', (formula, latex) => {
    expect(latexOf(formula).formula).toBe(latex);
  });

  it('brackets a negative value, and a unit under a power', () => {
    const { substituted } = latexOf('L^2 - N', { L: q.length(1.5), N: q.force(-3) });
    expect(substituted).toBe('\\left( 1{,}5\\,\\text{m} \\right)^{2} - \\left( -3\\,\\text{kN} \\right)');
  });

  it('shows enough decimals for a narrow failure', () => {
    const step = { symbol: 'eta', result: q.ratio(1.0002), limit: q.ratio(1) };
    expect(stepToLatex(step, 'en')).toMatchObject({ result: '1.0002', limit: '1', holds: false });
  });

  it('writes symbols that KaTeX accepts', () => {
    const symbols = ['lambda_bar_LT', 'gamma_M0', 'B_star', 'sigma_perp', 'c_prime_k', 'Delta_T'].map(
      symbolToLatex,
    );
    expect(symbols[0]).toBe('\\bar{\\lambda }_{\\text{LT}}');
    for (const latex of symbols) expect(katex.renderToString(`${latex}^2`)).toContain('katex');
  });
});
