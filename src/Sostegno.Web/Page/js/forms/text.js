// The file's text, with line numbers and its problems marked. A transparent box for typing lies over a coloured copy.
import { h } from '../core/dom.js';
import { endGesture, write } from '../core/project.js';
import { afterDrawing, state, toast } from '../core/state.js';
import { t } from '../core/words.js';

const tokens = /((?<=^|\s)#.*)|([\p{L}\d_]+(?=:(?:\s|$)))/gu;

export function textEditor() {
  const { text } = state.draft;
  const shown = text.replace(/\r\n?/g, '\n');
  const problems = Map.groupBy(state.answer?.problems ?? [], problem => problem.line);

  function put(value) {
    const { largestFile } = state.setup;
    if (value.length > largestFile) toast(t('refused.too_large', largestFile / 2 ** 20), 'error');
    else write(text.includes('\r\n') ? value.replaceAll('\n', '\r\n') : value, 'text');
  }

  function onkeydown(event) {
    if (event.key !== 'Enter' || event.ctrlKey || event.isComposing) return;

    // A new line starts a step of undo, and keeps the indentation of the one before.
    event.preventDefault();
    const box = event.target;
    const indent = box.value.slice(0, box.selectionStart).split('\n').at(-1).match(/^ */)[0];
    box.setRangeText(`\n${indent}`, box.selectionStart, box.selectionEnd, 'end');
    put(box.value);
    endGesture();
  }

  return h('div.scroller.editor', { key: 'text' }, h('div.sheet-of-text', null,
    h('pre', { 'aria-hidden': true }, shown.split('\n').map((line, index) => {
      const own = problems.get(index + 1);
      return h('div', { class: own && (own.some(problem => problem.isError) ? 'error' : 'warning') }, coloured(line));
    })),
    h('textarea', { value: shown, wrap: 'off', spellcheck: 'false', 'aria-label': t('text'), oninput: event => put(event.target.value), onblur: endGesture, onkeydown })));
}

function coloured(line) {
  return line.split(tokens).map((piece, index) => piece && (index % 3 === 0 ? piece : h(index % 3 === 1 ? 'i' : 'b', null, piece)));
}

export function showLine(line) {
  state.section = 'text';
  afterDrawing(() => {
    const box = document.querySelector('.editor textarea');
    const start = box.value.split('\n').slice(0, line - 1).reduce((sum, before) => sum + before.length + 1, 0);
    box.focus({ preventScroll: true });
    box.setSelectionRange(start, start);
    document.querySelector('.editor pre').children[line - 1]?.scrollIntoView({ block: 'center', inline: 'start' });
  });
}
