import { h } from '../core/dom.js';
import { download, keepMine, takeFromDisk } from './files.js';
import { icon } from '../core/icons.js';
import { state } from '../core/state.js';
import { t } from '../core/words.js';

export function banners() {
  const { connection, draft, onDisk } = state;
  const banner = (text, ...buttons) => h('div.banner', { key: 'banner', role: 'alert' }, icon('warning'), h('span', null, text), buttons);
  if (connection !== 'up') {
    return banner(t(`connection.${connection}`),
      draft && h('button', { onclick: () => download(new Blob([draft.text]), draft.name) }, t('connection.download')));
  }

  return onDisk !== null && banner(t('file.changed_text', draft.name),
    h('button', { onclick: takeFromDisk }, t('file.take_disk')), h('button', { onclick: keepMine }, t('file.keep_mine')));
}

export function toastView() {
  const { toast } = state;
  return h('div.toasts', { key: 'toasts', role: 'status' },
    toast && h('div.toast', { class: toast.tone, key: toast.text }, icon(toast.tone === 'error' ? 'warning' : 'pass'), toast.text));
}
