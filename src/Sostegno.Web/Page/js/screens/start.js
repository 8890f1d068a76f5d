import { h } from '../core/dom.js';
import { begin, discard, open } from './files.js';
import { icon, iconButton } from '../core/icons.js';
import { state } from '../core/state.js';
import { t, when } from '../core/words.js';
import { brand, languages } from './toolbar.js';

export function startScreen() {
  const { templates, version } = state.setup;
  const gallery = (title, items) => items.length > 0 && [h('h2', null, title), h('div.gallery', null, items.map(card))];
  return h('div.start', { key: 'start' },
    h('header.toolbar', null, brand(), h('span.gap'), languages()),
    h('div.scroller', null, h('div.columns', null,
      h('aside', null,
        h('h1', null, t('start.title')),
        h('p.lead', null, t('start.lead')),
        h('button.primary.large', { onclick: open }, icon('folder'), t('file.open') + '…'),
        h('p.note', null, t('start.drop')),
        drafts(t('start.unsaved'), state.drafts.filter(draft => draft.unsaved)),
        drafts(t('start.recent'), state.drafts.filter(draft => !draft.unsaved)),
        h('p.note.about', null, t('start.private', version))),
      h('main', null,
        gallery(t('start.new'), templates.filter(template => !template.isExample)),
        gallery(t('start.examples'), templates.filter(template => template.isExample))))));
}

function card({ name, title, summary }) {
  return h('button.card', { key: name, 'data-template': name, onclick: () => begin(name) },
    h('img', { src: `pictures/${name}.svg`, alt: '' }), h('strong', null, title), h('span', null, summary));
}

function drafts(title, items) {
  return items.length > 0 && [h('h2', null, title), h('ul.drafts', null, items.map(draft =>
    h('li', { key: draft.id, class: draft.unsaved && 'unsaved' },
      h('a', { href: `#${draft.id}`, title: draft.path },
        h('strong', null, draft.name), h('small', null, [when(draft.time), draft.title].filter(Boolean).join(' · '))),
      iconButton('close', t(draft.unsaved ? 'file.discard' : 'start.forget'), () => discard(draft)))))];
}
