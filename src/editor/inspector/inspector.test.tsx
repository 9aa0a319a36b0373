import { act, cleanup, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { localEngine } from '@testing/local-engine';
import { ReactFlowProvider } from '@xyflow/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { emptyGraph } from '@/graph';
import steelCheck from '@nodes/steel/check/steel.check.ce.node';
import steelSection from '@nodes/steel/sections/steel.section.node';
import steelMember from '@nodes/steel/typed/steel.member.node';
import { CheckStrip } from '../checks/check-strip';
import { currentGraph, EngineProvider, open, select, undo } from '../state';
import { Inspector } from './inspector';

// KaTeX needs the standards mode that index.html sets.
vi.hoisted(() => Object.defineProperty(document, 'compatMode', { value: 'CSS1Compat' }));

// An IPE 300 in S275 resists 628.4 cm³ × 275 MPa / 1.05 = 164.6 kN·m.
const BEAM = {
  ...emptyGraph(),
  nodes: [
    { id: 'section', type: 'steel.section', inputs: { name: 'IPE 300' } },
    { id: 'beam', type: 'steel.member', inputs: { LLT: 0, My: 100 } },
    { id: 'check', type: 'steel.check.ce', label: '<b>Beam</b>' },
  ],
  wires: [
    { from: 'section.section', to: 'beam.section' },
    { from: 'beam.member', to: 'check.member' },
  ],
};

const chip = () => document.querySelector('.check-chip')?.textContent;
const showsSoon = (text) => waitFor(() => expect(chip()).toContain(text), { timeout: 20_000 });

async function typeMoment(text) {
  const field = await waitFor(() => document.querySelector('[name="beam.My"]') ?? Promise.reject());
  await userEvent.clear(field);
  await userEvent.type(field, `${text}{Enter}`);
  return field;
}

beforeEach(async () => {
  open(BEAM);
  select(['beam']);
  render(
    <EngineProvider engine={localEngine([steelSection, steelMember, steelCheck])}>
      <ReactFlowProvider>
        <Inspector />
        <CheckStrip />
      </ReactFlowProvider>
    </EngineProvider>,
  );
  await showsSoon('0.61');
});
afterEach(cleanup);

it('recalculates from a value typed in another unit, and undoes it', async () => {
  await typeMoment('20 t*m');
  await showsSoon('1.19');
  act(undo);
  await showsSoon('0.61');
});

it('keeps a bad value, says why it is bad, and withdraws the verdict', async () => {
  const field = await typeMoment('3 m');
  await waitFor(() => expect(field.getAttribute('aria-invalid')).toBe('true'));
  expect(currentGraph().nodes[1].inputs.My).toBe('3 m');
  expect(chip()).not.toContain('0.61');
});

it('shows a label as text', () => {
  expect(screen.getAllByText('<b>Beam</b>')).not.toHaveLength(0);
});
