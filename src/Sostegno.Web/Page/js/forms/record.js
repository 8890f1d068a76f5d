// The fields of a record, made from the description of its keys.
import { h } from '../core/dom.js';
import { icon, iconButton } from '../core/icons.js';
import { edit } from '../core/project.js';
import { state, unfold, update } from '../core/state.js';
import { messageOf, t } from '../core/words.js';
import { acceptedForm } from './accepted.js';
import { control, isSimple } from './control.js';
import { alwaysOpen, commonKeys } from './layout.js';
import { newRow, starter } from './starters.js';
import { table } from './table.js';
import { child, isMap, isWithin, problemsAt, problemsWithin, recordOf, spell, valueAt } from '../core/tree.js';

export const isOptional = field => !field.required && !field.isAlways && !alwaysOpen.includes(field.name);

/** Single values, then groups, then a button for each group that can be added. `only` keeps some of the fields. */
export function recordForm(shape, path, only = () => true) {
  const value = valueAt(path);
  const record = recordOf(shape, value);
  const common = commonKeys(record.name, child(value, 'type') ?? valueAt(['kind']));
  const rank = field => common?.includes(field.name) ? common.indexOf(field.name) : record.fields.length + (field.required ? 0 : 1);
  const fields = record.fields.filter(only).toSorted((one, other) => rank(one) - rank(other));

  const fold = `more ${spell(path)}`;
  const isRare = field => common && !common.includes(field.name) && !field.required && !isWanted([...path, field.name]);
  const rare = fields.filter(isRare);
  const visible = state.unfolded.has(fold) ? fields : fields.filter(field => !isRare(field));
  const isAbsent = field => isOptional(field) && child(value, field.name) === undefined;
  const isSingle = field => isSimple(field) || ((field.takesLevel || field.number) && !(child(value, field.name) instanceof Object));
  const groups = visible.filter(field => !isSingle(field));
  const addable = groups.filter(isAbsent);

  const more = rare.length > 0 && h('button.more', { key: 'more', 'aria-expanded': state.unfolded.has(fold), onclick: () => unfold(fold, !state.unfolded.has(fold)) },
    icon('right'), state.unfolded.has(fold) ? t('form.fewer') : t('form.more', rare.length));
  return [
    visible.filter(isSingle).map(field => row(field, [...path, field.name])),
    path.length > 0 && strangers(record, path),
    groups.filter(field => !isAbsent(field)).map(field => group(field, [...path, field.name])),
    (addable.length > 0 || more) && h('div.extras', { key: 'extras', class: groups.length > addable.length && 'apart' },
      addable.length > 0 && h('div.chips', { key: 'chips' }, addable.map(field => addButton(field, [...path, field.name]))), more),
    addable.map(field => messages(problemsWithin([...path, field.name]))),
  ];
}

/** Whether a key must be in view: it is set, has a problem, or is being edited or looked for. */
function isWanted(path) {
  return valueAt(path) !== undefined || problemsWithin(path).length > 0 || (state.focused && isWithin(state.focused.path, spell(path)));
}

const pointing = (field, path) => ({
  onpointerenter: () => update({ pointed: { path: spell(path), field } }),
  onpointerleave: () => update({ pointed: null }),
});

export function row(field, path) {
  return h('div.row', { key: field.name, class: field.item?.form === 'word' && 'stacked', ...pointing(field, path) },
    h('label', { for: `field-${spell(path)}` }, field.label),
    control({ ...field, ...field.number }, path),
    field.number && h('button.more', { onclick: () => edit([{ path, value: spread(field, valueAt(path)) }]) }, t(path[0] === 'optimize' ? 'optimize.range' : 'form.as_several')),
    field.takesLevel && h('button.more', { onclick: () => edit(newRow(field, path)) }, t('form.as_points')),
    messages(problemsWithin(path)));
}

/** The record that one number stands for. */
const spread = (field, number) => Object.fromEntries(recordOf(field).fields.map(({ name }) => [name, number ?? undefined]));

export function group(field, path) {
  return h('section.group', { key: field.name, 'aria-label': field.label, 'data-path': spell(path), tabindex: -1 },
    h('header', pointing(field, path), h('h3', null, field.label), isOptional(field) && removeButton(field, path)),
    groupBody(field, path));
}

export function groupBody(field, path) {
  // A list may be the name of a file that holds it.
  if (field.form === 'list' && typeof valueAt(path) === 'string') return row({ ...field, form: 'text', item: null }, path);
  if (spell(path) === 'accepted') return [messages(problemsAt(path)), acceptedForm()];
  return [messages(problemsAt(path)), field.form === 'record' ? recordForm(field, path) : table(field, path)];
}

export function removeButton(field, path) {
  return iconButton('remove', t('form.remove', field.label), () => edit([{ path }]));
}

export function addButton(field, path) {
  const onclick = () => edit(field.form === 'record' ? [{ path, value: starter(field) }] : newRow(field, path));
  return h('button.chip.add', { key: field.name, 'data-path': spell(path), 'aria-label': t('form.add', field.label), onclick, ...pointing(field, path) },
    icon('add'), field.label);
}

/** Keys in the text that the record does not have, each with a way to take it out. */
export function strangers(record, path) {
  const value = valueAt(path);
  const isKnown = name => record.fields.some(field => field.name === name.toLowerCase());
  return isMap(value) && Object.keys(value).filter(name => !isKnown(name) && problemsAt([...path, name]).length > 0).map(name =>
    h('div.row.stranger', { key: `stranger ${name}`, 'data-path': spell([...path, name]), tabindex: -1 },
      h('code', null, name), removeButton({ label: name }, [...path, name]), messages(problemsAt([...path, name]))));
}

export function messages(problems) {
  return problems.map(problem => h('p.message', { key: problem.path + problem.code, class: problem.isError ? 'error' : 'warning' }, icon('warning'), messageOf(problem)));
}
