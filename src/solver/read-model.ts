import { z } from 'zod';
import { Problem, t, type Text } from '@/text';
import { DOFS, type Model } from './model';

const id = z.string().min(1);
const number = z.number();
const optional = number.optional();
const dofs = z.array(z.enum(DOFS));
const direction = z.enum(['X', 'Y', 'Z', 'x', 'y', 'z']);
const rotations = { rx: optional, ry: optional, rz: optional };
const byDof = { ux: optional, uy: optional, uz: optional, ...rotations };
const atEnds = <Schema extends z.ZodType>(schema: Schema) =>
  z.strictObject({ from: schema.optional(), to: schema.optional() }).optional();

// Unknown keys are refused, since a mistyped one would silently drop a load or a release.
const load = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('joint'),
    joint: id,
    ...{ fx: optional, fy: optional, fz: optional, mx: optional, my: optional, mz: optional },
  }),
  z.strictObject({ type: z.literal('settlement'), joint: id, ...byDof }),
  z.strictObject({
    type: z.literal('distributed'),
    member: id,
    direction,
    w: number,
    wEnd: optional,
    start: optional,
    end: optional,
  }),
  z.strictObject({ type: z.literal('point'), member: id, direction, value: number, at: number }),
  z.strictObject({ type: z.literal('temperature'), member: id, delta: number }),
]);

const member = z.strictObject({
  id,
  from: id,
  to: id,
  section: id,
  material: id,
  roll: optional,
  releases: atEnds(dofs),
  kind: z.enum(['beam', 'truss', 'tension-only']).optional(),
  tapers: z
    .array(z.strictObject({ start: number, end: number, startSection: id, endSection: id }))
    .optional(),
  endSprings: atEnds(z.strictObject(rotations)),
  braced: z.array(z.enum(['y', 'z'])).optional(),
});

const section = z.strictObject({
  A: number,
  Iy: number,
  Iz: number,
  It: number,
  Avy: optional,
  Avz: optional,
});
const support = z.strictObject({
  joint: id,
  fixed: dofs.default([]),
  springs: z.strictObject(byDof).optional(),
});

const model = z.object({
  joints: z.array(z.strictObject({ id, x: number, y: number, z: number })),
  sections: z.record(id, section),
  materials: z.record(id, z.strictObject({ E: number, G: number, density: number, alpha: optional })),
  members: z.array(member),
  supports: z.array(support),
  loadCases: z.array(z.strictObject({ id, loads: z.array(load) })).default([]),
  combinations: z.array(z.strictObject({ id, factors: z.record(id, number) })).default([]),
  diaphragms: z.array(z.strictObject({ id, joints: z.array(id) })).optional(),
});

/** Checks the shape of an untrusted model, or of a case file that holds one. The analyses check its sense. */
export function readModel(json: unknown): Model {
  const content = childOf(json, 'model') ?? json;
  if (childOf(content, 'joints') === undefined && childOf(content, 'members') === undefined) {
    throw new Problem(
      t(
        'This is not a frame model: it has no "joints" or "members". Choose a file in the format of docs/solver.md.',
        'No es un modelo de barras: no tiene "joints" ni "members". Elija un archivo con el formato de docs/solver.md.',
      ),
    );
  }

  const parsed = model.safeParse(content);
  if (parsed.success) return parsed.data;
  const { issues } = parsed.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const { place, value } = follow(content, issue.path);
  const fault = faultOf(issue, value);
  throw new Problem(t(`In the model, ${place} ${fault.en}`, `En el modelo, ${place} ${fault.es}`));
}

function childOf(parent: unknown, key: PropertyKey): unknown {
  return typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? Reflect.get(parent, key)
    : undefined;
}

/** A path such as `members[3] (BC).roll`, and the value there. */
function follow(root: unknown, path: readonly PropertyKey[]): { place: string; value: unknown } {
  let place = '';
  let value = root;
  for (const key of path) {
    value = childOf(value, key);
    place += typeof key === 'number' ? `[${key}]` : `${place && '.'}${String(key)}`;
    const name = childOf(value, 'id') ?? childOf(value, 'member') ?? childOf(value, 'joint');
    if (typeof name === 'string') place += ` (${name})`;
  }
  return { place, value };
}

const TYPES: Record<string, Text> = {
  number: t('a number', 'un número'),
  string: t('a name in quotes', 'un nombre entre comillas'),
  array: t('a list', 'una lista'),
};

function faultOf(issue: z.core.$ZodIssue, value: unknown): Text {
  if (issue.code === 'unrecognized_keys') {
    return t(
      `has the unknown field "${issue.keys[0]}". Correct its spelling, or remove it.`,
      `tiene el campo desconocido "${issue.keys[0]}". Corrija su nombre, o quítelo.`,
    );
  }
  const wanted = wantedBy(issue);
  if (value === undefined) return t(`is missing. Give ${wanted.en}.`, `falta. Indique ${wanted.es}.`);
  const shown = (typeof value === 'number' ? String(value) : JSON.stringify(value)).slice(0, 40);
  return t(`is ${shown}. Give ${wanted.en}.`, `vale ${shown}. Indique ${wanted.es}.`);
}

function wantedBy(issue: z.core.$ZodIssue): Text {
  const oneOf = (values: readonly unknown[]) =>
    t(`one of ${values.join(', ')}`, `uno de estos: ${values.join(', ')}`);
  if (issue.code === 'invalid_value') return oneOf(issue.values);
  if (issue.code === 'invalid_union') return oneOf(load.options.map(({ shape }) => shape.type.value));
  if (issue.code === 'invalid_type') return TYPES[issue.expected] ?? t('an object', 'un objeto');
  return TYPES.string;
}
