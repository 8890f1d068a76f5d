// The limit states of the segment that is shown: those that are open or accepted in full, and the others folded away.
import { h } from '../core/dom.js';
import { icon } from '../core/icons.js';
import { state, unfold } from '../core/state.js';
import { spoken, t } from '../core/words.js';
import { accept, canWithdraw, withdraw } from '../forms/accepted.js';
import { reveal } from '../forms/inputs.js';

/** @typedef {import('../forms/accepted.js').LimitState} LimitState */

const fold = 'limit states';

/**
 * What the engineer must settle. It goes above the checks.
 * @param {LimitState[]} all
 */
export function openStates(all) {
  return section('open', t('states.open'), all.filter(one => one.state === 'open').map(openCard));
}

/**
 * What has been settled: by the engineer, and then by a calculation or a fact. It goes under the checks.
 * @param {LimitState[]} all
 */
export function closedStates(all) {
  const accepted = all.filter(one => one.state === 'accepted');
  return [section('accepted', t('states.accepted'), accepted.map(acceptedCard)), others(all)];
}

/**
 * @param {string} key
 * @param {string} title
 * @param {object[]} cards
 */
function section(key, title, cards) {
  return cards.length > 0 && h('section', { key }, h('h3', null, title), cards);
}

/** @param {LimitState} one */
function openCard(one) {
  const { input } = one;
  return card(one, 'open',
    h('p', null, spoken(one.grounds)),
    h('div.actions', null,
      input && h('button', { onclick: () => reveal(input) }, t('states.go')),
      h('button', { onclick: () => accept(one) }, t('states.accept'))));
}

/** @param {LimitState} one */
function acceptedCard(one) {
  const withdrawal = canWithdraw(one.id)
    ? h('div.actions', null, h('button', { onclick: () => withdraw(one.id) }, t('states.withdraw')))
    : h('p.note', null, t('states.in_segment'));
  return card(one, 'accepted', h('p.given', null, one.acceptance), h('p', null, spoken(one.grounds)), withdrawal);
}

/** @param {LimitState[]} all */
function others(all) {
  const settled = all.filter(one => one.state === 'checked' || one.state === 'not_applicable');
  const isShown = state.unfolded.has(fold);
  const title = t(settled.length < all.length ? 'states.others' : 'states.all', settled.length);
  return settled.length > 0 && h('section', { key: 'settled' },
    h('button.unfold', { 'aria-expanded': isShown, onclick: () => unfold(fold, !isShown) }, icon(isShown ? 'down' : 'right'), title),
    isShown && settled.map(settledCard));
}

/** @param {LimitState} one */
function settledCard(one) {
  return card(one, markOf(one), h('p', null, `${one.ending}. `, spoken(one.grounds), ' ', one.advised));
}

/** @param {LimitState} one */
function markOf(one) {
  if (one.state === 'not_applicable') return 'skipped';
  if (one.fails) return 'close';

  return one.isAgainstAdvice ? 'warning' : 'pass';
}

/**
 * @param {LimitState} one
 * @param {string} mark The name of its icon.
 * @param {...object} body
 */
function card(one, mark, ...body) {
  return h('div.limit-state', { key: one.id, 'data-limit-state': one.id, 'data-state': one.state, class: `marked-${mark}` },
    icon(mark),
    h('div', null, h('b', null, one.name), ' ', h('small', null, one.clause), body));
}
