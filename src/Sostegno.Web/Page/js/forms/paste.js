// Cells copied from a spreadsheet fill a table from the cell that has the focus, adding rows as needed.
import { edit } from '../core/project.js';
import { state, toast } from '../core/state.js';
import { t } from '../core/words.js';
import { isSimple, valueOf } from './control.js';
import { columnsOf, fieldsOf } from './table.js';
import { child, isMap, sameWord, valueAt } from '../core/tree.js';

/** Stands for the column of names in a map. */
const nameColumn = Symbol('name');

export function paste(event, field, path, firstRow, firstColumn) {
  const text = event.clipboardData.getData('text/plain').replace(/[\r\n]+$/, '');
  if (!/[\t\n]/.test(text)) return;

  event.preventDefault();
  const separator = text.includes('\t') ? '\t' : text.includes(';') ? ';' : field.item.form === 'point' ? /(?<=\S),?\s+/ : '\t';
  const lines = text.split(/\r?\n/).filter(line => line.trim()).map(line => line.split(separator));
  if (lines.length === 0) return;

  const headed = headings(field, lines[0]);
  const names = headed ?? [...field.form === 'map' ? [nameColumn] : [], ...columnsOf(field.item).map(column => column.name)].slice(firstColumn);
  const rows = lines.slice(headed ? 1 : 0);
  if (rows.some(cells => cells.slice(names.length).some(cell => cell.trim()))) return toast(t('form.paste_too_wide', names.length), 'error');

  state.typed.clear();
  edit(field.form === 'map' ? mapEdits(field, path, firstRow, names, rows) : listEdits(field, path, firstRow, names, rows));
  toast(t('form.pasted', rows.length));
}

/** The keys that a first line names, by key or by label; null if it is a line of values. */
function headings(field, cells) {
  const { item } = field;
  const kinds = item.chooser?.choices.map(choice => ({ [item.chooser.name]: choice.word })) ?? [{}];
  const known = kinds.flatMap(kind => fieldsOf(item, kind)).filter(own => isSimple(own) || own.takesLevel);
  if (field.form === 'map') known.push({ name: nameColumn, label: t('form.name'), head: 'name' });
  const names = cells.map(cell => cell.replace(/[[(].*/, ''))
    .map(cell => known.find(own => [own.name, own.label, own.head].some(word => typeof word === 'string' && sameWord(word, cell)))?.name);
  return names.includes(undefined) ? null : names;
}

/** The keys and values of one line. Its kind, if it gives one, says how the other cells are read. */
function read(item, old, names, cells) {
  const kind = item.chooser && names.includes(item.chooser.name) ? { [item.chooser.name]: valueOf(item.chooser, cells[names.indexOf(item.chooser.name)] ?? '') } : old;
  const fields = fieldsOf(item, kind);
  return names.slice(0, cells.length).map((name, index) => [name, valueOf(fields.find(own => own.name === name) ?? { form: 'text' }, cells[index])]);
}

function listEdits({ item }, path, firstRow, names, rows) {
  const old = Array.isArray(valueAt(path)) ? valueAt(path) : [];
  if (item.form === 'point') {
    // One edit, however long the survey.
    const points = [...old];
    rows.forEach((cells, index) => {
      const point = points[firstRow + index] = [...points[firstRow + index] ?? ['', '']];
      for (const [name, value] of read(item, null, names, cells)) point[name] = value ?? '';
    });
    return [{ path, value: points }];
  }

  return rows.flatMap((cells, index) => {
    const pairs = read(item, old[firstRow + index], names, cells);
    return firstRow + index < old.length ? overwrite([...path, firstRow + index], pairs) : [{ path, append: Object.fromEntries(pairs) }];
  });
}

/** A line that gives a name goes to the entry of that name, new or old. */
function mapEdits({ item }, path, firstRow, names, rows) {
  const old = isMap(valueAt(path)) ? valueAt(path) : {};
  return rows.flatMap((cells, index) => {
    const pairs = read(item, null, names, cells);
    const name = pairs.find(([key]) => key === nameColumn)?.[1] ?? Object.keys(old)[firstRow + index] ?? String(firstRow + index + 1);
    const values = pairs.filter(([key]) => key !== nameColumn);
    if (child(old, name) !== undefined) return overwrite([...path, name], values);

    // It is named in a second step, since a new name with a dot in it would read as a path.
    return [{ path: [...path, 'pasted_entry'], value: Object.fromEntries(values) }, { path: [...path, 'pasted_entry'], rename: name }];
  });
}

const overwrite = (path, pairs) => pairs.map(([name, value]) => ({ path: [...path, name], value }));
