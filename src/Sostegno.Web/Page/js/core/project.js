// The open project: edits of its text, undo, and the checks that follow each change.
import { ask, Refusal, report } from './api.js';
import { spell } from './tree.js';
import { keep } from './keeping.js';
import { state, update } from './state.js';

const historyLimit = 500;
let past = [];
let future = [];
let lastGesture = null;
let queue = Promise.resolve();
let running = null;
let room = { width: 160, height: 130 };

export const canUndo = () => past.length > 0;
export const canRedo = () => future.length > 0;
export const isUnsaved = () => state.draft.text !== state.draft.saved;
export const isStale = () => state.editsUnderWay > 0 || state.unfinished !== null || state.answer?.text !== state.draft.text;

/** Resolves once every edit asked for so far is in the text. */
export function settled() {
  state.unfinished?.();
  return queue;
}

export function show(draft) {
  running?.abort();
  [past, future, lastGesture] = [[], [], null];
  update({
    draft, tree: null, answer: null, result: null, shown: null, onDisk: null, section: null, segment: 0, focused: null, pointed: null,
    view: { id: null, choices: {} }, typed: new Map(), unfolded: new Set(),
  });
  if (draft) follow();
}

/**
 * Changes keys of the text. An edit is {path, value} to set, or {path} to remove; see Edits.cs for the others.
 * Edits that share a gesture, such as the keystrokes in one field, are undone together.
 */
export function edit(edits, gesture = null) {
  const { draft } = state;
  update({ editsUnderWay: state.editsUnderWay + 1 });
  return enqueue(async () => {
    try {
      const { text, tree } = await ask('edit', { text: draft.text, edits: edits.map(each => ({ ...each, path: spell([each.path].flat()) })) });
      if (draft !== state.draft) return;

      state.tree = tree ?? null;
      if (record(text, gesture)) check();
    } finally {
      state.editsUnderWay--;
      forgetTyped();
    }
  });
}

/** Replaces the whole text. */
export function write(text, gesture = null) {
  if (record(text, gesture)) follow();
}

/** Takes up what another window has made of the same draft. The server has that already. */
export function catchUp(text) {
  past.push(state.draft.text);
  [future.length, lastGesture, state.draft.text] = [0, null, text];
  state.typed.clear();
  follow();
}

/** Replaces the text with what a route of the server makes of it, unless the user has gone on meanwhile. */
export function rewrite(route) {
  return enqueue(async () => {
    const { id, text } = state.draft;
    const answer = await ask(route, { id, text });
    if (text === state.draft?.text) write(answer.text);
  });
}

export function endGesture() {
  state.unfinished?.();
  enqueue(() => {
    lastGesture = null;
    forgetTyped();
  });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

export function showView(id, choices = {}) {
  update({ view: { id, choices } });
  check();
}

/** Says how large a figure may be, in millimetres of paper. */
export function resize(size) {
  if (size.width === room.width && size.height === room.height) return;

  room = size;
  if (state.draft) check();
}

/** Checks the text and draws the view, cancelling the run before. */
export async function check() {
  running?.abort();
  const run = running = new AbortController();
  const { id, text } = state.draft;
  try {
    run.done = ask('check', { id, text, segment: state.segment, view: { ...state.view, ...room } }, run.signal);
    const answer = await run.done;
    if (run.signal.aborted) return;

    update({ answer: { ...answer, text }, result: answer.result ?? state.result, shown: answer.view ?? state.shown });
  } catch (error) {
    if (error instanceof Refusal && !run.signal.aborted) update({ answer: { text, problems: [{ isError: true, code: 'fault', message: error.message }] } });
    else if (!run.signal.aborted) report(error);
  }
}

/** Resolves when the present run ends, or after a wait if it is a long one. */
export function checked(wait) {
  return Promise.race([running?.done.catch(() => {}), new Promise(resolve => setTimeout(resolve, wait))]);
}

function enqueue(step) {
  return queue = queue.then(step).catch(report);
}

function record(text, gesture) {
  if (text === state.draft.text) return false;

  if (gesture === null || gesture !== lastGesture) past.push(state.draft.text);
  if (past.length > historyLimit) past.shift();
  [future.length, lastGesture] = [0, gesture];
  adopt(text);
  return true;
}

function travel(from, to) {
  enqueue(() => {
    if (from.length === 0) return;

    to.push(state.draft.text);
    lastGesture = null;
    state.typed.clear();
    state.unfinished = null;
    adopt(from.pop());
    follow();
  });
}

function adopt(text) {
  state.draft.text = text;
  keep(state.draft);
  update();
}

/** Brings the forms and the checks into step with a text that did not come from the forms. */
function follow() {
  const { text } = state.draft;
  update();
  ask('edit', { text, edits: [] }).then(({ tree }) => text === state.draft?.text && update({ tree: tree ?? null }), report);
  check();
}

/** The field being typed in keeps its own spelling; the others go back to the text's. */
function forgetTyped() {
  if (state.editsUnderWay === 0) {
    for (const path of state.typed.keys()) {
      if (path !== document.activeElement?.dataset?.path || document.activeElement.tagName !== 'INPUT') state.typed.delete(path);
    }
  }

  update();
}
