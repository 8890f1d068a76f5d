// The side of the screen where the project is described: a rail of sections, the form of one, and the hint for a field.
import { h } from '../core/dom.js';
import { chooseGrid } from '../screens/files.js';
import { icon } from '../core/icons.js';
import { rewrite } from '../core/project.js';
import { afterDrawing, state, update } from '../core/state.js';
import { localNumber, spoken, t } from '../core/words.js';
import { moveFocus } from '../screens/menu.js';
import { isSimple } from './control.js';
import { lastSections, lodgers, sectionOrder } from './layout.js';
import { addButton, group, groupBody, messages, isOptional, recordForm, removeButton, row, strangers } from './record.js';
import { showLine, textEditor } from './text.js';
import { isMap, isWithin, problemsWithin, recordOf, valueAt } from '../core/tree.js';

/** A range that reaches this far only guards against nonsense, and is not worth stating. */
const wideRange = 1000;

/** Each section has the fields at the top of the file that it shows. */
function sections() {
  const { fields } = recordOf(state.setup.project, state.tree);
  const home = field => lodgers[field.name] ?? (isSimple(field) ? 'project' : field.name);
  const rank = id => sectionOrder.includes(id) ? sectionOrder.indexOf(id) : 100 + lastSections.indexOf(id);
  return [...Map.groupBy(fields, home)].toSorted(([one], [other]) => rank(one) - rank(other))
    .map(([id, own]) => ({ id, fields: own, main: own.find(field => field.name === id) }));
}

export function inputs() {
  const all = sections();
  const current = state.section === 'text' ? null : all.find(({ id }) => id === state.section) ?? all[1] ?? all[0];
  const tab = (id, label, problems) => {
    const selected = id === (current?.id ?? 'text');
    return h('button', { key: id, role: 'tab', 'data-section': id, 'aria-selected': selected, tabindex: selected ? 0 : -1, onclick: () => update({ section: id, pointed: null }) },
      icon(id), label, problems.some(problem => problem.isError) && h('b.badge', { title: t('checks.invalid') }, '!'));
  };

  return [
    h('nav.rail', { role: 'tablist', 'aria-orientation': 'vertical', 'aria-label': t('inputs'), onkeydown: event => moveFocus(event, 'ArrowUp', 'ArrowDown')?.click() },
      all.map(({ id, fields, main }) => tab(id, main?.head ?? main?.label ?? t('form.project'), fields.flatMap(field => problemsWithin([field.name])))),
      tab('text', t('text'), state.tree ? [] : state.answer?.problems ?? [])),
    h('section.inputs', { role: 'tabpanel', 'aria-label': t('inputs') }, current ? [form(current), hint(current)] : textEditor()),
  ];
}

function form({ id, fields, main }) {
  if (!isMap(state.tree)) {
    return h('div.scroller', null, state.answer && !state.answer.result
      && h('div.blank', null, h('p', null, t('form.unreadable')), h('button', { onclick: () => update({ section: 'text' }) }, t('form.open_text'))));
  }

  const canGo = main?.form === 'record' && isOptional(main);
  const isAbsent = canGo && valueAt([id]) === undefined;
  return h('div.scroller.form', { key: id, 'data-path': main && id, tabindex: -1 },
    h('header', null, h('h2', null, main?.label ?? t('form.project')), canGo && !isAbsent && removeButton(main, [id])),
    !main ? [recordForm(state.setup.project, [], field => fields.some(own => own.name === field.name)), strangers(recordOf(state.setup.project, state.tree), [])]
    : isAbsent ? h('div.blank', null, h('p', null, state.setup.words[`form.no_${id}`] ?? main.hint), addButton(main, [id]))
    : [isTable(id) ? messages(problemsWithin([id])) : groupBody(main, [id]), fields.filter(field => field !== main).map(field => (isSimple(field) ? row : group)(field, [field.name]))],
    !isAbsent && tools[id]?.());
}

/** Whether a section is the segments, and they are kept in a file of their own. */
const isTable = id => id === 'segments' && typeof valueAt([id]) === 'string';

const tool = (note, ...button) => h('div.extras.apart', { key: 'tool' }, h('p.note', null, note), h('button', ...button));

/** What a section offers beyond its keys. */
const tools = {
  seismic: () => tool(t('grid.why'), { onclick: chooseGrid }, icon('folder'), t('grid.choose') + '…'),
  segments: () => isTable('segments') ? tool(t('segments.table', valueAt(['segments'])), { onclick: () => rewrite('segments') }, icon('segments'), t('segments.bring'))
    : tool(t('segments.why'), { onclick: () => update({ section: 'text' }) }, icon('text'), t('form.open_text')),
  reinforcement: () => state.result?.hasChosenBars && tool(t('bars.why'), { onclick: () => rewrite('bars') }, icon('reinforcement'), t('bars.write')),
};

function hint({ main }) {
  const { field, path } = (state.pointed?.field ? state.pointed : state.focused) ?? {};
  if (!field) return h('footer.hint', null, h('p', null, main && main.name !== 'wall' ? spoken(main.hint) : t('form.tip')));

  const range = field.min != null && field.max < wideRange && t('form.range', localNumber(field.min), localNumber(field.max), field.unit ?? '').replace(/ (°?\.)$/, '$1');
  return h('footer.hint', null, h('div', null, h('b', null, field.label), h('code', null, path)), h('p', null, spoken(field.hint), ' ', range));
}

/** Takes the user to a key: to its field if it has one, or else to its line of the text. */
export function reveal({ path, line }) {
  const owner = path && isMap(state.tree) && sections().find(({ fields }) => fields.some(field => isWithin(path, field.name)));
  if (!owner || (state.section === 'text' && line)) return line && showLine(line);

  Object.assign(state, { section: owner.id, focused: { path } });
  afterDrawing(() => {
    const target = [...document.querySelectorAll('.inputs [data-path]')].findLast(element => isWithin(path, element.dataset.path));
    target?.scrollIntoView({ block: 'nearest' });
    target?.focus();
    target?.select?.();
    if (!target?.matches('input, select')) update({ focused: null });
  });
}
