// How the page shows that a project, a segment or a proposal passes, is incomplete or fails.

/** @typedef {'pass' | 'incomplete' | 'fail'} Status */

/** @type {Record<Status, string>} */
export const statusIcons = { pass: 'pass', incomplete: 'open', fail: 'close' };

/**
 * The class of the optimiser's conclusion.
 * @type {Record<Status, string>}
 */
export const conclusionClasses = { pass: 'passes', incomplete: 'incomplete', fail: 'fails' };

/**
 * The text and the tone of the message that follows a download.
 * @param {string | null} status The status of the project that was exported.
 * @returns {{key: string, tone: string}}
 */
export function downloadNotice(status) {
  if (status === 'pass') return { key: 'export.done', tone: 'plain' };

  return { key: status === 'incomplete' ? 'export.done_incomplete' : 'export.done_failing', tone: 'error' };
}
