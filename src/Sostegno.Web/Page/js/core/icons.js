import { h } from './dom.js';

// Strokes on a grid of 20.
const paths = {
  project: 'M5 2.5h7l3.5 3.5v11.5H5zM8 10h4.5M8 13.5h4.5',
  wall: 'M7.5 2.5H10l1 11.5h6.5v3.5h-15V14h5z',
  soils: 'M10 3l7.5 3.5L10 10 2.5 6.5zM2.5 10.2 10 13.7l7.5-3.5M2.5 13.9 10 17.4l7.5-3.5',
  ground: 'M2 13h4l6-7h6M4 16.5l1.5-1.5M9 14l2-2M13 10.5l2-2M13 16l3-3',
  loads: 'M3 17h14M3 3.5h14M5 3.5V13l-1.7-2M5 13l1.7-2M10 3.5V13l-1.7-2M10 13l1.7-2M15 3.5V13l-1.7-2M15 13l1.7-2',
  seismic: 'M2 10h3l1.5-4 2.5 10 2.5-13 2 9.5L15 10h3',
  reinforcement: 'M7 2.5v15M13 2.5v15M2.5 7h15M2.5 13h15',
  analysis: 'M3 6h8M15 6h2M3 14h2M9 14h8M13 4a2 2 0 1 0 .01 0M7 12a2 2 0 1 0 .01 0',
  section: 'M3 5h14v10H3zM6.5 12h.01M10 12h.01M13.5 12h.01',
  forces: 'M3 10h11l-3-3M14 10l-3 3M17 3v14',
  piles: 'M3 3h14v4H3zM6.5 7v10.5M13.5 7v10.5',
  anchors: 'M4 2.5v15M4 6l8 4.5M12.5 9.3l5 2.8-1.2 2.2-5-2.8z',
  panel: 'M3.5 3.5h13v13h-13zM3.5 12c5 0 8-3 8-8.5M3.5 7.5c2.5 0 4-1.5 4-4',
  segments: 'M2.5 16.5v-11h5v11M7.5 8.5h5v8M12.5 11.5h5v5h-15',
  optimize: 'M2.5 4c3 14 9 14 15 2M9.3 12.2a1.6 1.6 0 1 0 .01 0',
  text: 'M7 6l-4 4 4 4M13 6l4 4-4 4',
  other: 'M4 4h12v12H4zM4 10h12M10 4v12',
  undo: 'M7 4.5 3.5 8 7 11.5M3.5 8H12a4 4 0 0 1 0 8H9',
  redo: 'M13 4.5 16.5 8 13 11.5M16.5 8H8a4 4 0 0 0 0 8h3',
  save: 'M3.5 3.5H14L16.5 6v10.5h-13zM7 3.5V7h5.5V3.5M6.5 16.5v-5h7v5',
  folder: 'M2.5 4.5h5l2 2h8v9.5h-15z',
  report: 'M5 2.5h7l3.5 3.5v11.5H5zM7.7 11.5l1.8 1.8 3.2-3.6',
  drawings: 'M3 17V3l14 14zM6.5 13.5v-2l2 2z',
  quantities: 'M3 4h14v12H3zM3 8h14M3 12h14M8 4v12',
  pass: 'M4.5 10.5l3.5 3.5 7.5-8',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  warning: 'M10 3l8 14H2zM10 8.5v4M10 14.7v.01',
  open: 'M10 4.5v7M10 15.2v.01',
  accepted: 'M3.5 16.5l1-4 8.5-8.5 3 3-8.5 8.5zM11.5 16.5h5',
  skipped: 'M5.5 10h9',
  advice: 'M7.5 14c0-2-2.5-3-2.5-6a5 5 0 0 1 10 0c0 3-2.5 4-2.5 6zM8.5 17h3',
  add: 'M10 4.5v11M4.5 10h11',
  remove: 'M4 6h12M8 6V3.5h4V6M5.5 6l.7 10.5h7.6L14.5 6',
  down: 'M6 8l4 4 4-4',
  right: 'M8 6l4 4-4 4',
  up: 'M10 16V4.5M5.5 9 10 4.5 14.5 9',
  fit: 'M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4',
};

export function icon(name) {
  return h('svg.icon', { viewBox: '0 0 20 20', 'aria-hidden': true }, h('path', { d: paths[name] ?? paths.other }));
}

export function iconButton(name, label, onclick, props = {}) {
  return h('button.quiet.square', { type: 'button', title: label, 'aria-label': label, onclick, ...props }, icon(name));
}
