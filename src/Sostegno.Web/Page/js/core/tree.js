// Reading the project's text as a tree, whose values are strings, lists and maps. A path is a list of keys and indices.
import { state } from './state.js';

export const isMap = value => value !== null && typeof value === 'object' && !Array.isArray(value);

/** Keys match in any letter case, as they do for the reader. */
export function child(node, step) {
  if (typeof step === 'number') return Array.isArray(node) ? node[step] : undefined;
  if (!isMap(node)) return undefined;

  const name = Object.hasOwn(node, step) ? step : Object.keys(node).find(key => key.toLowerCase() === step.toLowerCase());
  return name === undefined ? undefined : node[name];
}

export const valueAt = path => path.reduce(child, state.tree);

/** A path as messages write it: loads[0].value. */
export const spell = path => path.map((step, index) => typeof step === 'number' ? `[${step}]` : index ? `.${step}` : step).join('');

export const isWithin = (spelt, outer) => spelt === outer || spelt.startsWith(`${outer}.`) || spelt.startsWith(`${outer}[`);

const problems = () => state.answer?.problems.filter(problem => problem.path) ?? [];

export const problemsAt = path => problems().filter(problem => problem.path === spell(path));

export const problemsWithin = path => problems().filter(problem => isWithin(problem.path, spell(path)));

export const sameWord = (one, other) => plain(one) === plain(other);

const plain = word => String(word).toLowerCase().replace(/[\s_-]/g, '');

/** The record that a value is, of those that its shape allows: {name, fields}. The key that chooses among them is its first field. */
export function recordOf(shape, value) {
  const { chooser } = shape;
  if (!chooser) return state.setup.records[shape.record];

  const word = child(value, chooser.name) ?? chooser.default;
  const record = state.setup.records[chooser.choices.find(choice => sameWord(choice.word, word))?.record];
  return { name: record?.name, fields: [{ ...chooser, chooses: shape }, ...record?.fields ?? []] };
}

/** A path in the words of the forms: Wall › Footing › Heel. What the forms do not know is left as it is spelt. */
export function trail(spelt) {
  const labels = [];
  let [shape, node, rest] = [state.setup.project, state.tree, `.${spelt}`];
  while (rest) {
    const isNext = name => isWithin(rest, `.${name}`);
    const field = shape.form === 'record' && recordOf(shape, node).fields.find(({ name }) => isNext(name));
    const name = field ? field.name : shape.form === 'map' && Object.keys(node ?? {}).find(isNext);
    const index = shape.form === 'list' && rest.match(/^\[(\d+)\]/);
    if (!name && !index) return [...labels, rest.replace(/^\./, '')].join(' › ');

    labels.push(field ? field.label : name || Number(index[1]) + 1);
    [shape, node, rest] = [field || shape.item, child(node, name || Number(index[1])), rest.slice(name ? name.length + 1 : index[0].length)];
  }

  return labels.join(' › ');
}
