// What a new part holds at first, so that adding one gives a project that can be drawn and checked.
import { metres, t } from '../core/words.js';
import { child, isMap, recordOf, valueAt } from '../core/tree.js';

const length = (path, otherwise) => metres(valueAt(path.split('.'))) || otherwise;
const total = (...keys) => keys.reduce((sum, key) => sum + length(`wall.${key}`, 0), 0);
const rounded = value => Number(value.toFixed(3));
const courses = () => [valueAt(['wall', 'courses']) ?? []].flat().reduce((sum, course) => sum + (metres(child(course, 'height')) || 0), 0);
const crest = () => rounded(length('wall.stem.height', courses() || length('panel.height', 3)) + total('footing.thickness'));
const crestBack = () => rounded(total('footing.toe', 'stem.front_batter', 'stem.top_thickness'));
const base = () => crestBack() + total('stem.back_batter', 'footing.heel');
const firstSoil = () => Object.keys(valueAt(['soils']) ?? {})[0];

const starters = {
  Soil: () => ({ unit_weight: 19, friction_angle: 30 }),
  Stem: () => ({ height: 3, top_thickness: 0.3 }),
  Footing: () => ({ toe: 0.6, heel: 1.6, thickness: 0.5 }),
  Course: () => ({ width: 1, height: 1 }),
  Lift: () => ({ height: length('wall.stem.height', 1) }),
  ShearKey: () => ({ depth: 0.5, width: 0.4 }),
  Shelf: () => ({ level: rounded(crest() / 2), length: 1, thickness: 0.3 }),
  Blinding: () => ({ thickness: 0.1 }),
  Layer: () => ({ soil: firstSoil(), top: -1 }),
  Water: () => valueAt(['wall']) ? { behind: 0 } : { ru: 0.1 },
  TensionCrack: () => ({ depth: 1 }),
  Seismic: () => ({ ag: 0.15, f0: 2.5, subsoil: 'C' }),
  UniformLoad: () => ({ value: 10, action: 'variable' }),
  StripLoad: () => ({ value: 20, from: 5, to: 8 }),
  TrapezoidLoad: () => ({ from: 5, to: 8, from_value: 10, to_value: 20 }),
  LineLoad: () => ({ value: 20, x: 5 }),
  CrestLoad: () => ({ horizontal: 1 }),
  WindLoad: () => ({ pressure: 1, height: 2 }),
  PressureLoad: () => ({ top: 5, bottom: 5 }),
  MainBars: () => ({ member: 'stem', face: 'back', diameter: 16, spacing: 200 }),
  DistributionBars: () => ({ member: 'stem', diameter: 10, spacing: 250 }),
  Links: () => ({ member: 'stem', diameter: 8, spacing: 200, spacing_across: 400 }),
  Piles: () => ({ diameter: 0.6, length: 12, spacing: 1.8, rows: [{ x: 0.5 }, { x: rounded(base() - 0.5) }] }),
  Counterforts: () => ({ spacing: 3, thickness: 0.4 }),
  RibBars: () => ({ count: 6, diameter: 24, link_diameter: 12, link_spacing: 200, tie_diameter: 14, tie_spacing: 200 }),
  PanelGround: () => ({ backfill: firstSoil() }),
  Segment: () => ({ length: 10, height: length('wall.stem.height', undefined) }),
  Tube: () => ({ diameter: 114.3, thickness: 8 }),
  Cage: () => ({ count: 10, diameter: 20, spiral_diameter: 10, spiral_pitch: 150 }),
  Anchor: () => ({
    level: rounded(0.7 * crest()), inclination: 15, spacing: 2.5, free_length: 10, bond_length: 8, diameter: 0.15, bond_stress: 100, strands: 3,
  }),
  UnitPrice: () => ({ item: 'concrete' }),
  SectionBars: () => ({ face: 'top', count: 5, diameter: 16, axis_distance: 50 }),
  SectionLinks: () => ({ diameter: 8, spacing: 200 }),
};

/** A new record of a shape; of the kind that a word chooses, if the shape has several. */
export function starter(shape, word = shape.chooser?.choices[0].word) {
  const chosen = shape.chooser ? { [shape.chooser.name]: word } : {};
  return { ...chosen, ...starters[recordOf(shape, chosen).name]?.() };
}

/** The edits that add a row to a list or a map. */
export function newRow(field, path, word) {
  const rows = valueAt(path);
  if (field.form === 'map') return [{ path: [...path, freeName(rows, t(`new_name.${field.name}`))], value: starter(field.item) }];

  const last = Array.isArray(rows) ? rows.at(-1) : undefined;
  if (field.item.form !== 'point') return [{ path, append: word || !isMap(last) ? starter(field.item, word) : { ...last, name: undefined } }];
  if (Array.isArray(last)) return [{ path, append: [rounded(metres(last[0]) + 2), last[1]] }];

  const replaced = (planeKeys[field.name] ?? []).map(name => [...path.slice(0, -1), name]).filter(key => valueAt(key) !== undefined);
  return [{ path, value: firstPoints(field.name, metres(rows) || 0) }, ...replaced.map(key => ({ path: key }))];
}

/** The keys of a plane surface, which a profile replaces. */
const planeKeys = { profile: ['level', 'slope'], front_profile: ['embedment', 'front_slope'] };

/** A profile starts as the plane that it replaces. */
function firstPoints(name, level) {
  if (name === 'outline') return [[0, 0], [2, 0], [1, 3], [0.4, 3]];
  if (name === 'front_profile') return [[-10, rounded(length('ground.embedment', 0) - 10 * gradient('front_slope'))], [0, length('ground.embedment', 0)]];
  if (name !== 'profile') return [[0, level], [10, level]];

  const [x, y] = [crestBack(), length('ground.level', crest())];
  return [[x, y], [rounded(x + 10), rounded(y + 10 * gradient('slope'))]];
}

function gradient(key) {
  const text = `${valueAt(['ground', key]) ?? ''}`;
  const value = Number.parseFloat(text.replace(',', '.')) || 0;
  return text.includes('%') ? value / 100 : Math.tan(value * Math.PI / 180);
}

function freeName(map, stem) {
  let count = 1;
  while (child(map, `${stem}${count}`) !== undefined) count++;
  return `${stem}${count}`;
}

/** The edits that turn a record into another of its kinds, keeping the keys that both have. */
export function changeKind(shape, path, word) {
  const [old, fresh] = [valueAt(path), starter(shape, word)];
  const known = recordOf(shape, fresh).fields.map(field => field.name);
  return [
    ...Object.entries(fresh).filter(([name]) => name === shape.chooser.name || child(old, name) === undefined)
      .map(([name, value]) => ({ path: [...path, name], value })),
    ...recordOf(shape, old).fields.filter(({ name }) => !known.includes(name) && child(old, name) !== undefined)
      .map(({ name }) => ({ path: [...path, name] })),
  ];
}

/** The edits that give a wall the parts that its new type needs, and take away those that it cannot have. */
export function reshapeWall(type) {
  const has = name => valueAt(['wall', name]) !== undefined;
  const need = (name, value) => has(name) ? [] : [{ path: ['wall', name], value }];
  const drop = (...names) => names.filter(has).map(name => ({ path: ['wall', name] }));
  const ribs = type === 'counterfort' ? need('counterforts', starters.Counterforts()) : drop('counterforts');
  if (type === 'gravity') return ribs;
  if (type === 'gabion') {
    const stack = [{ width: 2, height: 1 }, { width: 1.5, height: 1 }, { width: 1, height: 1 }];
    return [...ribs, ...need('courses', stack), ...drop('stem', 'outline', 'footing', 'key', 'shelf', 'unit_weight')];
  }

  const parts = [...need('stem', starters.Stem()), ...need('footing', starters.Footing()), ...ribs];
  return [...parts, ...drop('courses', 'outline', 'tilt', 'joints', 'unit_weight')];
}
