// The verdict, and a bar for each check.
import { h } from '../core/dom.js';
import { icon } from '../core/icons.js';
import { check, showView } from '../core/project.js';
import { state, update } from '../core/state.js';
import { statusIcons } from '../core/status.js';
import { messageOf, spoken, t } from '../core/words.js';
import { reveal } from '../forms/inputs.js';
import { trail } from '../core/tree.js';
import { closedStates, openStates } from './limit-states.js';

/** The utilisation at the right end of a bar. */
const fullScale = 1.25;

export function checks(status) {
  const { answer, result } = state;
  const errors = answer?.problems.filter(problem => problem.isError) ?? [];
  const warnings = answer?.problems.filter(problem => !problem.isError && !problem.isDoubt) ?? [];
  return h('aside.checks', { 'aria-label': t('checks'), 'aria-busy': status === 'stale' },
    verdict(errors),
    h('div.scroller', null,
      errors.length > 0 && h('section.problems', { key: 'errors' }, errors.map(problem)),
      result && h('div.results', { key: 'results', inert: errors.length > 0 && !answer.result },
        segments(result),
        openStates(result.limitStates),
        result.groups.map(group => h('section', { key: group.id }, h('h3', null, t(`group.${group.id}`)), group.checks.map(row))),
        result.notRun.length > 0 && h('section', { key: 'not_run' }, h('h3', null, t('checks.not_run')), result.notRun.map(skipped)),
        closedStates(result.limitStates)),
      warnings.length > 0 && h('section.problems', { key: 'warnings', id: 'warnings' }, h('h3', null, t('checks.warnings')), warnings.map(problem))));
}

function verdict(errors) {
  // The segments that have no errors keep their checks, but the wall has no verdict.
  const result = errors.length === 0 && state.answer?.result;
  const [tone, mark, title, detail] =
    result ? [result.status, statusIcons[result.status], result.verdict, result.summary]
    : errors[0]?.code === 'fault' ? ['invalid', 'warning', t('checks.nothing'), '']
    : errors.length > 0 ? ['invalid', 'warning', t('checks.invalid'), t(errors.length === 1 ? 'checks.one_error' : 'checks.errors', errors.length)]
    : ['waiting', 'skipped', t('checks.running'), ''];
  const warnings = result ? state.answer.problems.filter(problem => !problem.isDoubt).length : 0;
  return h('div.verdict', { class: tone, role: 'status' },
    h('span.mark', null, icon(mark), h('span.spinner')),
    h('div', null, h('strong', null, title), h('small', null, detail)),
    result && result.utilisation && h('span.figure', { title: t('checks.highest') }, result.utilisation),
    warnings > 0 && h('button.warned', { onclick: () => document.getElementById('warnings').scrollIntoView({ behavior: 'smooth' }) },
      icon('warning'), t(warnings === 1 ? 'checks.one_warning' : 'checks.many_warnings', warnings)));
}

function segments(result) {
  const pick = index => {
    update({ segment: index });
    check();
  };
  return result.segments.length + result.refused.length > 1 && h('div.chips', { key: 'segments' }, result.segments.map((segment, index) =>
    h('button.chip', { class: segment.status, title: segment.verdict, 'aria-pressed': index === result.segment, onclick: () => pick(index) },
      icon(statusIcons[segment.status]), segment.name, ' ·', h('b', null, segment.utilisation))),
  result.refused.map(name => h('button.chip.invalid', { disabled: true, title: t('segments.refused') }, icon('warning'), name)));
}

function row(item) {
  const isOpen = state.view.id === 'working' && state.view.choices.check === item.id;
  return h('div.check', { key: item.id, 'data-check': item.id, class: item.passes ? 'pass' : 'fail' },
    h('button', { 'aria-pressed': isOpen, title: item.figures, onclick: () => isOpen ? showView(null) : showView('working', { check: item.id }) },
      h('span.name', null, item.name, ' ', item.isTelling && h('small', null, item.where)),
      h('span.figure', null, item.isTelling && item.utilisation),
      h('span.mark', { role: 'img', 'aria-label': item.verdict }, icon(item.passes ? 'pass' : 'close')),
      item.isTelling && h('span.bar', { style: `--limit: ${100 / fullScale}%` }, h('i', { style: `width: ${100 * Math.min(1, (item.ratio ?? fullScale) / fullScale)}%` }))),
    item.advice && h('p.advice', null, icon('advice'), item.advice));
}

function skipped({ name, reason, path }) {
  return h('button.problem.skipped', { onclick: () => reveal({ path }) }, icon('skipped'), h('span', null, h('b', null, name), spoken(reason)));
}

function problem(item) {
  return h('button.problem', { class: item.isError ? 'error' : 'warning', onclick: () => reveal(item) },
    icon('warning'), h('span', null, h('b', null, item.path ? trail(item.path) : item.line && t('text.line', item.line)), messageOf(item)));
}
