// The key `accepted`: its form, and the edits that accept an open limit state or withdraw an acceptance.
import { h } from '../core/dom.js';
import { icon, iconButton } from '../core/icons.js';
import { edit } from '../core/project.js';
import { state, update } from '../core/state.js';
import { isMap, problemsWithin, spell, valueAt } from '../core/tree.js';
import { spoken, t } from '../core/words.js';
import { modal } from '../screens/dialog.js';
import { messages } from './record.js';

/**
 * One entry of a segment's list, as the server describes it.
 * @typedef {object} LimitState
 * @property {string} id
 * @property {string} name
 * @property {string} clause
 * @property {'open' | 'checked' | 'not_applicable' | 'accepted'} state
 * @property {string} ending The state, in words.
 * @property {string} grounds Its fact or its doubts; empty if its checks settle it.
 * @property {{path: string, line: number | undefined}} [input] The key that would close it.
 * @property {string} [acceptance] The engineer's reason.
 * @property {string} advised The ratios that the code only advises; empty if it has none.
 * @property {boolean} fails Whether one of its checks fails.
 * @property {boolean} isAgainstAdvice Whether one of the advised ratios is above 1.
 */

/** @typedef {{limitStates: LimitState[], segments: object[]}} Result */

const key = 'accepted';

/** @returns {Result | null} */
const lastResult = () => state.result;

/**
 * The reasons at the top of the file, by limit state. A segment may give others.
 * @returns {Record<string, unknown>}
 */
function reasons() {
  const value = valueAt([key]);
  return isMap(value) ? value : {};
}

/** @param {string} id */
export const canWithdraw = id => Object.hasOwn(reasons(), id);

/**
 * Removes an acceptance, and the whole key with the last of them.
 * @param {string} id
 */
export function withdraw(id) {
  const isLast = Object.keys(reasons()).length === 1;
  return edit([{ path: isLast ? [key] : [key, id] }]);
}

/**
 * Asks for the engineer's reason, and writes it as one edit.
 * @param {Pick<LimitState, 'id' | 'name' | 'grounds'>} limitState
 */
export async function accept({ id, name, grounds }) {
  const given = reasons()[id];
  const typed = { text: typeof given === 'string' ? given : '' };
  const reason = await modal(t('states.accept_named', name), (/** @type {Close} */ close) => question(grounds, typed, close));
  if (reason) await edit([{ path: [key, id], value: reason }]);
}

/** @typedef {(reason: string | null) => void} Close */

/**
 * @param {string} grounds
 * @param {{text: string}} typed What has been typed so far. It outlives each drawing of the dialog.
 * @param {Close} close
 */
function question(grounds, typed, close) {
  const reason = typed.text.trim().replace(/\s+/g, ' ');
  const hasSegments = (lastResult()?.segments.length ?? 0) > 1;

  /** @param {{target: HTMLTextAreaElement}} event */
  function oninput({ target }) {
    typed.text = target.value;
    update();
  }

  return h('div.accepting', null,
    grounds && h('p.doubt', null, spoken(grounds)),
    h('label', { for: 'reason' }, t('states.reason')),
    h('textarea', { id: 'reason', rows: 4, autofocus: true, value: typed.text, oninput }),
    h('p.note', null, t('states.printed'), ' ', hasSegments && t('states.every_segment')),
    h('footer', null,
      h('button', { onclick: () => close(null) }, t('cancel')),
      h('button.primary', { disabled: reason === '', onclick: () => close(reason) }, t('states.confirm'))));
}

/** Each acceptance with its reason, and a button for each limit state that is still open. */
export function acceptedForm() {
  const all = lastResult()?.limitStates ?? [];
  const open = all.filter(limitState => limitState.state === 'open');
  const ids = Object.keys(reasons());
  return h('div.acceptances', { key },
    ids.map(id => entry(all.find(limitState => limitState.id === id) ?? { id, name: id, grounds: '' })),
    ids.length === 0 && h('p.note', null, t(open.length > 0 ? 'states.none' : 'states.none_open')),
    open.length > 0 && h('div.chips', null, open.map(offer)));
}

/** @param {Pick<LimitState, 'id' | 'name' | 'grounds'>} limitState */
function entry(limitState) {
  const { id, name } = limitState;
  const reason = reasons()[id];
  return h('section.group', { key: id, 'data-path': spell([key, id]), tabindex: -1 },
    h('header', null, h('h3', null, name), iconButton('remove', t('states.withdraw_named', name), () => withdraw(id))),
    h('button.reason', { title: t('states.reword'), onclick: () => accept(limitState) }, typeof reason === 'string' && reason ? reason : '…'),
    messages(problemsWithin([key, id])));
}

/** @param {LimitState} limitState */
function offer(limitState) {
  const label = t('states.accept_named', limitState.name);
  return h('button.chip.add', { key: limitState.id, 'aria-label': label, onclick: () => accept(limitState) }, icon('add'), limitState.name);
}
