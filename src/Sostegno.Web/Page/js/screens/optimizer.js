// The optimiser: a button, and a dialog that shows first its progress and then its proposal.
import { ask, report } from '../core/api.js';
import { h } from '../core/dom.js';
import { icon } from '../core/icons.js';
import { settled, write } from '../core/project.js';
import { state, toast, update } from '../core/state.js';
import { conclusionClasses } from '../core/status.js';
import { t } from '../core/words.js';
import { modal } from './dialog.js';

export function optimizeButton() {
  return state.result?.canOptimize && h('button.optimize', { onclick: optimize, disabled: !state.answer?.result, title: t('optimize.hint') },
    icon('optimize'), h('span', null, t('optimize')));
}

async function optimize() {
  await settled();
  if (state.dialog) return;

  const { id, text } = state.draft;
  const [run, request] = [crypto.randomUUID(), new AbortController()];
  const view = { done: 0, proposal: null, section: 0 };
  const change = changes => {
    Object.assign(view, changes);
    update();
  };

  const closed = modal(t('optimize.title'), close => view.proposal ? proposal(view, change, close) : progress(view, close));
  const { close } = state.dialog;
  const poll = setInterval(() => ask('progress', { run }, request.signal).then(({ done }) => change({ done: Math.max(done, view.done) }), () => {}), 400);
  ask('optimize', { id, text, run }, request.signal)
    .then(answer => change({ proposal: answer, section: Math.max(0, answer.sections.findIndex(section => section.status === answer.status)) }), error => {
      if (!request.signal.aborted) close(null);
      report(error);
    })
    .finally(() => clearInterval(poll));

  const accepted = await closed;
  request.abort();
  if (!accepted) return;

  // Another window, or a change on disk, may have replaced the text meanwhile.
  if (id === state.draft?.id && text === state.draft.text) write(accepted);
  else toast(t('optimize.outdated'), 'error');
}

function progress({ done }, close) {
  return h('div.optimizing', { key: 'progress' },
    h('p', null, t('optimize.running')),
    h('progress', { max: 1, value: done, 'aria-label': t('optimize.running') }),
    h('footer', null, h('button', { onclick: () => close(null), autofocus: true }, t('cancel'))));
}

function proposal({ proposal: found, section: shown }, change, close) {
  const { svg, dimensions, binding } = found.sections[shown];
  const list = items => h('ul', null, items.map(item => h('li', null, item)));
  return h('div.proposal', { key: 'proposal' },
    h('p.conclusion', { role: 'status', class: conclusionClasses[found.status] }, icon(found.status === 'pass' ? 'pass' : 'warning'), found.conclusion),
    h('div.both', null,
      h('div.overlay', null,
        found.sections.length > 1 && h('span.box', null,
          h('select', { 'aria-label': t('optimize.segment'), value: String(shown), onchange: event => change({ section: Number(event.target.value) }) },
            found.sections.map(({ name }, index) => h('option', { value: String(index) }, name)))),
        h('div', { markup: svg })),
      h('div.figures', { tabindex: 0 },
        h('table', null, [found.quantities, dimensions].map(rows)),
        binding.length > 0 && [h('h3', null, found.bindingTitle), list(binding)],
        found.remarks.length > 0 && h('div.remarks', null, list(found.remarks)))),
    h('footer', null,
      h('button', { onclick: () => close(null) }, t(found.text ? 'optimize.discard' : 'optimize.close')),
      found.text && h('button.primary', { onclick: () => close(found.text) }, t('optimize.accept'))));
}

function rows({ head, rows: body }) {
  return h('tbody', null,
    h('tr.head', null, head.map(title => h('th', { scope: 'col' }, title))),
    body.map(([name, before, after, note]) =>
      h('tr', null, h('th', { scope: 'row' }, name), h('td', null, before), h('td', { class: before !== after && 'changed' }, after), h('td', null, note))));
}
