// Opening, saving and exporting, and keeping an eye on the file on disk.
import { ask, report, send } from '../core/api.js';
import { flush, forget, isAllSent, keep } from '../core/keeping.js';
import { catchUp, check, isStale, isUnsaved, settled, show, write } from '../core/project.js';
import { state, toast, update } from '../core/state.js';
import { downloadNotice } from '../core/status.js';
import { t } from '../core/words.js';
import { choose } from './chooser.js';
import { confirm } from './dialog.js';

/** Shows what the address names: a draft after the #, or else the start page. */
export async function route() {
  await settled();
  await flush();
  const id = location.hash.slice(1);
  const draft = id && await ask('resume', { id }).catch(report);
  if (id !== location.hash.slice(1)) return;

  show(draft || null);
  if (!draft) return update({ drafts: await ask('drafts') });

  if (isUnsaved()) toast(t('file.recovered'));
  await watch();
}

async function enter(route, body) {
  location.hash = (await ask(route, body)).id;
}

export const begin = template => enter('new', { template });

export async function open() {
  const path = await choose({ title: t('file.open'), action: t('file.open_action'), kind: 'project' });
  if (path) await enter('open', { path });
}

/** A dropped file comes without its path, so it opens as a copy. */
export async function openCopy(file) {
  const bytes = new Uint8Array(await file.slice(0, state.setup.largestFile + 1).arrayBuffer());
  await enter('copy', { name: file.name, bytes: btoa(Array.from(bytes, byte => String.fromCharCode(byte)).join('')) });
}

export async function discard(draft) {
  if (draft.unsaved && !await confirm(t('file.discard_title'), t('file.discard_text', draft.name), t('file.discard'))) return;

  forget(draft);
  update({ drafts: await ask('discard', { id: draft.id }) });
}

export async function save(elsewhere = false) {
  await settled();
  const { draft } = state;
  let path = null;
  if (elsewhere || !draft.path) {
    path = await choose({ title: t('file.save_as'), action: t('file.save'), kind: 'project', name: draft.name, near: draft.path });
    if (!path) return;
  }

  const request = { id: draft.id, text: draft.text, saved: draft.saved, path };
  let answer = await ask('save', request);
  if (answer.obstacle) {
    if (!await confirm(t(`file.${answer.obstacle}_title`), t(`file.${answer.obstacle}_text`, answer.name), t('file.replace'))) return;
    answer = await ask('save', { ...request, replace: true });
  }

  keep(Object.assign(draft, { name: answer.name, path: answer.path, saved: answer.text ?? request.text }));
  if (answer.text && draft === state.draft && draft.text === request.text) write(answer.text);
  update({ onDisk: null });
  toast(t('file.saved_as', answer.path));
  if (path) check();
}

export async function chooseGrid() {
  const path = await choose({ title: t('grid.choose'), action: t('file.open_action'), kind: 'grid' });
  if (!path) return;

  toast(t('grid.chosen', (await ask('grid', { path })).nodes));
  check();
}

/**
 * Takes up a change on disk at once if nothing would be lost, and otherwise asks.
 * It also follows another window that has the same draft, and notices a server that has stopped.
 */
export async function watch() {
  const { draft, connection } = state;
  const before = { ...draft, wasAllSent: isAllSent() };
  const { onDisk = null, unsaved = null } = await ask('watch', { id: draft?.id });
  flush();
  if (!draft || draft !== state.draft || before.saved !== draft.saved || before.text !== draft.text || state.editsUnderWay > 0) return;

  if (connection !== 'up' && isStale()) check();
  if (before.wasAllSent && unsaved !== null && unsaved !== draft.text) catchUp(unsaved);

  const changed = onDisk !== draft.saved ? onDisk : null;
  if (changed !== state.onDisk) update({ onDisk: changed });
  if (changed === draft.text) keepMine();
  else if (changed !== null && !isUnsaved()) takeFromDisk();
}

export function takeFromDisk() {
  const text = state.onDisk;
  keepMine();
  write(text);
  toast(t('file.reloaded'));
}

export function keepMine() {
  keep(Object.assign(state.draft, { saved: state.onDisk }));
  update({ onDisk: null });
}

export async function exportAs(product, format) {
  update({ exporting: product });
  try {
    await settled();
    const { id, text, name } = state.draft;
    const response = await send('export', { id, text, product, format });
    const file = `${name.replace(/\.\w+$/, '')}-${t(`export.${product}.file`)}.${format}`;
    download(await response.blob(), file);
    const { key, tone } = downloadNotice(response.headers.get('Sostegno-Status'));
    toast(t(key, file), tone);
  } finally {
    update({ exporting: null });
  }
}

export function download(blob, name) {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
