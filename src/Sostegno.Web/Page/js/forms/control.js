// The control for one value: a box to type in, or a list to choose from.
import { h } from '../core/dom.js';
import { edit, endGesture } from '../core/project.js';
import { state, update } from '../core/state.js';
import { fileNumber, isPlainNumber, localNumber, metres, snap, t } from '../core/words.js';
import { abbreviated, soilKeys, suggestions } from './layout.js';
import { changeKind, reshapeWall } from './starters.js';
import { problemsWithin, sameWord, spell, valueAt } from '../core/tree.js';

export const isNumeric = field => ['number', 'whole', 'angle'].includes((field.item ?? field).form) || field.takesLevel;

/** Whether a field fits one control: a single value, or a list of numbers or words. */
export const isSimple = field => !['record', 'map', 'point'].includes(field.form) && (field.form !== 'list' || isSimple(field.item));

export function control(field, path, extra = {}) {
  const spelt = spell(path);
  const props = {
    id: `field-${spelt}`,
    'data-path': spelt,
    'aria-label': field.unit ? `${field.label} (${field.unit})` : field.label,
    'aria-description': field.hint,
    'aria-invalid': problemsWithin(path).some(problem => problem.isError),
    onfocus: () => update({ focused: { path: spelt, field }, pointed: null }),
    onblur: () => {
      endGesture();
      update({ focused: null });
    },
    ...extra,
  };
  if (field.item?.form === 'word') return toggles(field, path, props);

  const choices = choicesOf(field);
  return choices ? select(field, path, choices, props) : box(field, path, props);
}

export function choicesOf(field) {
  if (field.form === 'flag') return [{ word: 'true', label: t('yes') }, { word: 'false', label: t('no') }];
  if (field.form === 'text' && soilKeys.includes(field.name)) return Object.keys(valueAt(['soils']) ?? {}).map(word => ({ word, label: word }));
  return field.choices;
}

/** The value for the file of what was typed or pasted; undefined for nothing. */
export function valueOf(field, text) {
  if (text.trim() === '') return undefined;
  if (field.form === 'list' && !field.takesLevel) return text.split(/\s*;\s*|,\s+|\s+(?=[-+\d])/).filter(Boolean).map(fileNumber);
  if (isNumeric(field)) return fileNumber(text);
  return choicesOf(field)?.find(choice => sameWord(choice.word, text) || sameWord(choice.label, text))?.word ?? text.trim();
}

function shown(field, value) {
  if (Array.isArray(value)) return value.map(item => shown(field, item)).join('; ');
  return typeof value !== 'string' ? '' : isNumeric(field) ? localNumber(value) : value;
}

function box(field, path, props) {
  const spelt = spell(path);
  const text = state.typed.get(spelt) ?? shown(field, valueAt(path));

  function put(typed, finished) {
    state.typed.set(spelt, typed);
    const isHalfTyped = !finished && (typed.trim() === '' || (isNumeric(field) && /[-+.,;]\s*$/.test(typed)));
    update({ unfinished: isHalfTyped ? () => put(typed, true) : null });
    if (isHalfTyped) return;

    // A coordinate cannot be taken out of its point.
    edit([{ path, value: valueOf(field, typed) ?? (typeof path.at(-1) === 'number' ? '0' : undefined) }], spelt);
  }

  function onkeydown(event) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const typed = event.target.value || (field.default ?? '');
    const from = field.unit === 'm' && !Number.isNaN(metres(typed)) ? `${metres(typed)}` : typed;
    if (!direction || !isNumeric(field) || !isPlainNumber(from)) return;

    event.preventDefault();
    const next = snap(Number(fileNumber(from)) + direction * (field.step ?? 0.05) * (event.shiftKey ? 10 : 1), 1e-6);
    put(localNumber(Math.min(Math.max(next, field.min ?? -Infinity), field.max ?? Infinity)), true);
  }

  const offered = suggestions[field.name];
  return h('span.box', { class: [isNumeric(field) && 'numeric', !field.unit && field.item && 'wide'] },
    h('input', {
      ...props, value: text, placeholder: field.placeholder, autocomplete: 'off', spellcheck: 'false', list: offered && `offered-${spelt}`,
      oninput: event => put(event.target.value, false), onchange: () => state.unfinished?.(), onkeydown,
    }),
    field.unit && h('span.unit', { class: /\d\s*[^\d\s.,;]/.test(text) && 'overridden' }, field.unit),
    offered && h('datalist', { id: `offered-${spelt}` }, offered.map(word => h('option', null, word))));
}

function select(field, path, choices, props) {
  const spelt = spell(path);
  const written = state.typed.get(spelt) ?? shown(field, valueAt(path));
  const usual = choices.find(choice => choice.word === field.default);
  const current = (choices.find(choice => choice.word === written) ?? choices.find(choice => sameWord(choice.word, written)))?.word ?? written;

  function onchange({ target: { value } }) {
    state.typed.set(spelt, value);
    if (field.chooses) return edit(changeKind(field.chooses, path.slice(0, -1), value));
    edit([{ path, value: value || undefined }, ...spelt === 'wall.type' ? reshapeWall(value) : []]);
  }

  const option = (word, label) => h('option', { key: word, value: word }, label);
  const value = current || (usual?.word ?? '');
  return h('span.box', null, h('select', { ...props, class: !current && 'unset', onchange, value },
    !usual && (!field.required || !current) && option('', field.placeholder ?? '–'),
    choices.map(choice => option(choice.word, choice.label)),
    current && !choices.some(choice => choice.word === current) && option(current, current)),
  abbreviated.includes(field.name) && h('span.short', null, choices.find(choice => choice.word === value)?.label.split(' ')[0] ?? '–'));
}

function toggles(field, path, { id, onfocus, onblur, ...props }) {
  const chosen = [valueAt(path) ?? []].flat();
  const chip = (label, pressed, next) =>
    h('button.chip', { 'aria-pressed': pressed, onclick: () => edit([{ path, value: next.length > 0 ? next : undefined }]), onfocus, onblur }, label);
  const toggle = ({ word, label }) => {
    const others = chosen.filter(other => !sameWord(other, word));
    return others.length < chosen.length ? chip(label, true, others) : chip(label, false, [...chosen, word]);
  };
  return h('span.chips', { id, role: 'group', tabindex: -1, 'data-path': props['data-path'], 'aria-label': field.label },
    !field.required && chip(t('word.auto'), chosen.length === 0, []), field.item.choices.map(toggle));
}
