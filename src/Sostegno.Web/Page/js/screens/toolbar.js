import { ask } from '../core/api.js';
import { h } from '../core/dom.js';
import { exportAs, open, save } from './files.js';
import { icon, iconButton } from '../core/icons.js';
import { canRedo, canUndo, check, isUnsaved, redo, undo } from '../core/project.js';
import { state, update } from '../core/state.js';
import { t } from '../core/words.js';
import { menu } from './menu.js';
import { optimizeButton } from './optimizer.js';

export function brand() {
  return h('a.brand', { href: '#', title: t('start.back') }, h('img', { src: 'icon.svg', alt: '' }), 'Sostegno');
}

export function languages() {
  async function speak(language) {
    update({ setup: await ask('setup', { language, chosen: true }) });
    if (state.draft) check();
  }

  const button = (code, name) =>
    h('button', { lang: code, title: name, 'aria-label': name, 'aria-pressed': state.setup.language === code, onclick: () => speak(code) }, code.toUpperCase());
  return h('div.segmented', { role: 'group', 'aria-label': t('language') }, button('it', 'Italiano'), button('en', 'English'));
}

export function toolbar() {
  const { draft } = state;
  const unsaved = isUnsaved() || !draft.path;
  return h('header.toolbar', null,
    brand(),
    menu('file', [h('span.name', { title: draft.path }, draft.name), icon('down')], [
      { label: t('file.new'), action: () => location.hash = '' },
      { label: t('file.open') + '…', note: 'Ctrl+O', action: open },
      { label: t('file.save'), note: 'Ctrl+S', action: () => save() },
      { label: t('file.save_as') + '…', note: 'Ctrl+Shift+S', action: () => save(true) },
    ], { class: 'quiet file' }),
    h('span.save-state', { class: unsaved && 'unsaved' }, t(unsaved ? 'file.unsaved' : 'file.saved')),
    h('span.gap'),
    iconButton('undo', `${t('undo')} (Ctrl+Z)`, undo, { disabled: !canUndo() }),
    iconButton('redo', `${t('redo')} (Ctrl+Y)`, redo, { disabled: !canRedo() }),
    h('button', { onclick: () => save(), title: 'Ctrl+S' }, icon('save'), t('file.save')),
    h('span.rule'),
    optimizeButton(),
    (state.result?.exports ?? []).map(exportMenu),
    languages());
}

function exportMenu({ id, formats }) {
  const busy = state.exporting === id;
  return menu(id, [busy ? h('span.spinner', { role: 'progressbar', 'aria-label': t('export.busy') }) : icon(id), h('span', null, t(`export.${id}`))],
    formats.map(format => ({ label: t(`format.${format}`), note: `.${format.split('.').at(-1)}`, action: () => exportAs(id, format) })),
    { class: id === 'report' && 'primary', disabled: !state.answer?.result || state.exporting !== null });
}
