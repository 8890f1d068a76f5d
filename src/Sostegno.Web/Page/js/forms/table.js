// A list or a map as a table. Keys that have no column open under their row.
import { h } from '../core/dom.js';
import { icon, iconButton } from '../core/icons.js';
import { edit } from '../core/project.js';
import { state, toast, unfold, update } from '../core/state.js';
import { t } from '../core/words.js';
import { menu } from '../screens/menu.js';
import { control, isNumeric, isSimple } from './control.js';
import { columns } from './layout.js';
import { paste } from './paste.js';
import { messages, recordForm } from './record.js';
import { newRow } from './starters.js';
import { child, isMap, isWithin, problemsAt, problemsWithin, recordOf, spell, valueAt } from '../core/tree.js';

const rowsAtFirst = 60;

const coordinate = (label, name) => ({ name, label, head: label, form: 'number', unit: 'm', step: 0.05, required: true, hint: t(`form.${label}`) });

/** The fields of one row. Those of a point are named 0 and 1. */
export function fieldsOf(item, value) {
  return item.form === 'point' ? ['x', 'y'].map(coordinate) : recordOf(item, value).fields;
}

/** The columns, as fields with a share of the width. */
export function columnsOf(item) {
  const kinds = item.chooser?.choices.map(choice => ({ [item.chooser.name]: choice.word })) ?? [{}];
  const fields = kinds.flatMap(kind => fieldsOf(item, kind));
  const chosen = columns[item.record];
  if (!chosen) return fieldsOf(item, {}).filter(isSimple).slice(0, 4).map(field => ({ ...field, share: 1 }));

  // Kinds of row may differ in unit, so their heading names none.
  return Object.entries(chosen).map(([name, share]) => ({ ...fields.find(field => field.name === name), share, ...item.chooser && { unit: null } }));
}

export function table(field, path) {
  const value = valueAt(path);
  const isNamed = field.form === 'map';
  const steps = isNamed ? Object.keys(isMap(value) ? value : {}) : Array.isArray(value) ? [...value.keys()] : [];
  const heads = columnsOf(field.item);
  const hasDetails = field.item.chooser || fieldsOf(field.item, {}).length > heads.length || heads.some(head => head.takesLevel);
  const widths = [hasDetails ? '20px' : '16px', isNamed && 'minmax(0, 1.8fr)', ...heads.map(head => `minmax(0, ${head.share}fr)`), '24px'];
  const all = `all ${spell(path)}`;
  const visible = state.unfolded.has(all) ? steps : steps.slice(0, rowsAtFirst);

  return h('div.table', { key: 'table', class: field.item.chooser && 'mixed', style: `--columns: ${widths.filter(Boolean).join(' ')}` },
    steps.length > 0 && h('div.cells.head', { key: 'head', 'aria-hidden': true }, h('span'), isNamed && h('span', null, t('form.name')),
      heads.map(head => h('span', { title: head.label, class: isNumeric(head) && 'numeric' }, head.head ?? head.label, head.unit && h('small', null, ` [${head.unit}]`)))),
    visible.map((step, index) => tableRow({ field, path, heads, hasDetails }, step, index)),
    visible.length < steps.length && h('button.more', { key: 'all', onclick: () => unfold(all, true) }, t('form.all_rows', steps.length)),
    h('footer', { onpaste: event => paste(event, field, path, steps.length, 0) }, addRow(field, path, steps.length), h('small', null, t('form.paste'))));
}

function addRow(field, path, count) {
  const content = [icon('add'), t('form.add_row')];
  const props = { class: 'chip add', 'aria-label': t('form.add', field.label), disabled: count >= field.most };
  const add = word => {
    if (word) unfold(`row ${spell([...path, count])}`, true);
    edit(newRow(field, path, word));
  };
  return field.item.chooser
    ? menu(`add ${spell(path)}`, content, field.item.chooser.choices.map(({ word, label }) => ({ label, action: () => add(word) })), props)
    : h('button', { ...props, onclick: () => add() }, content);
}

function tableRow({ field, path, heads, hasDetails }, step, index) {
  const rowPath = [...path, step];
  const value = valueAt(rowPath);
  const fields = fieldsOf(field.item, value);
  const isNamed = field.form === 'map';
  const cellOf = head => fields.find(own => own.name === head.name && !(own.takesLevel && Array.isArray(child(value, own.name))));
  const inCells = heads.map(cellOf).filter(Boolean);
  const below = fields.filter(own => !inCells.includes(own)).map(own => [...rowPath, own.name]);

  const fold = `row ${spell(rowPath)}`;
  if (below.some(inner => problemsWithin(inner).some(problem => problem.isError) || isWithin(state.focused?.path ?? '', spell(inner)))) state.unfolded.add(fold);
  const isOpen = hasDetails && state.unfolded.has(fold);
  const onpaste = column => event => paste(event, field, path, index, column);
  const hidden = isOpen ? [] : below.flatMap(problemsWithin);

  return h('div.entry', { key: index, class: isOpen && 'open', 'data-path': spell(rowPath), tabindex: -1 },
    h('div.cells', null,
      hasDetails ? iconButton('right', t('form.details'), () => unfold(fold, !isOpen), { 'aria-expanded': isOpen }) : h('small', null, index + 1),
      isNamed && nameBox(path, step, onpaste(0)),
      heads.map((head, column) => cellOf(head)
        ? control(cellOf(head), [...rowPath, head.name], { onpaste: onpaste(column + (isNamed ? 1 : 0)) })
        : h('button.quiet.elsewhere', { tabindex: -1, 'aria-label': t('form.details'), onclick: () => unfold(fold, !isOpen) }, '…')),
      iconButton('close', t('form.remove_row', isNamed ? step : index + 1), () => edit([{ path: rowPath }]))),
    messages([...problemsAt(rowPath), ...inCells.flatMap(own => problemsWithin([...rowPath, own.name])), ...hidden]),
    isOpen && h('div.details', { key: 'details' },
      recordForm(field.item, rowPath, own => !inCells.some(cell => cell.name === own.name)),
      inCells.filter(own => own.takesLevel).map(own => h('button.more', { onclick: () => edit(newRow(own, [...rowPath, own.name])) }, t('form.as_points')))));
}

/** The name of an entry of a map. A soil takes its uses with it. */
function nameBox(path, name, onpaste) {
  const slot = `name ${spell([...path, name])}`;

  function onchange({ target }) {
    const rename = target.value.trim();
    const taken = Object.keys(valueAt(path)).some(other => other !== name && other.toLowerCase() === rename.toLowerCase());
    if (taken) toast(t('form.name_taken', rename), 'error');
    if (taken || !rename || rename === name) {
      state.typed.delete(slot);
      return update();
    }

    edit([{ path: [...path, name], rename }]);
  }

  const oninput = event => state.typed.set(slot, event.target.value);
  return h('span.box', null, h('input', { value: state.typed.get(slot) ?? name, 'data-path': slot, 'aria-label': t('form.name'), spellcheck: 'false', oninput, onchange, onpaste }));
}
