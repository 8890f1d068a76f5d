import { ask, report } from './core/api.js';
import { render } from './core/dom.js';
import { isAtRisk, rescue } from './core/keeping.js';
import { check, isUnsaved, redo, undo } from './core/project.js';
import { drawWith, state, update } from './core/state.js';
import { dialog } from './screens/dialog.js';
import { open, openCopy, route, save, watch } from './screens/files.js';
import { banners, toastView } from './screens/notices.js';
import { startScreen } from './screens/start.js';
import { workScreen } from './screens/work.js';

drawWith(() => {
  if (!state.setup) return;

  document.documentElement.lang = state.setup.language;
  document.title = state.draft ? `${isUnsaved() ? '• ' : ''}${state.draft.name} – Sostegno` : 'Sostegno';
  render(document.getElementById('app'), banners(), state.draft ? workScreen() : startScreen(), dialog(), toastView());
});

const shortcuts = {
  o: open,
  s: event => state.draft && save(event.shiftKey),
  z: event => state.draft && (event.shiftKey ? redo() : undo()),
  y: () => state.draft && redo(),
};

addEventListener('keydown', event => {
  const action = (event.ctrlKey || event.metaKey) && !event.altKey && !state.dialog && shortcuts[event.key.toLowerCase()];
  if (!action) return;

  event.preventDefault();
  action(event);
});
addEventListener('pointerdown', event => state.menu && !event.target.closest('.menu') && update({ menu: null }));
addEventListener('dragover', event => event.dataTransfer.types.includes('Files') && event.preventDefault());
addEventListener('drop', event => {
  if (event.dataTransfer.files.length === 0) return;

  event.preventDefault();
  openCopy(event.dataTransfer.files[0]);
});
addEventListener('beforeunload', event => isAtRisk() && event.preventDefault());
addEventListener('hashchange', route);
addEventListener('focus', () => {
  if (state.setup) watch();

  // A table that the project names may have been edited meanwhile.
  if (state.draft) check();
});
addEventListener('unhandledrejection', event => {
  event.preventDefault();
  report(event.reason);
});

state.setup = await ask('setup', { browser: navigator.language });
await rescue();
await route();
setInterval(() => document.hidden || watch(), 2000);
