import { state } from './state.js';

/** A text of the app in the present language, with {0}, {1}… filled in. */
export function t(key, ...values) {
  return (state.setup.words[key] ?? key).replace(/\{(\d)\}/g, (_, index) => values[index]);
}

/**
 * A sentence about the file, with the keys and words that it names called as the forms call them. Quotations are the user's, and stay.
 * In English only a name with an underscore can be told from an ordinary word.
 */
export function spoken(sentence) {
  const { words, language } = state.setup;
  const names = language === 'it' ? /"[^"]*"|(?<!\p{L})'[^']*'|(?<![\p{L}\d_./-])(?!date\b|logo\b|datum\b)[a-z][a-z\d_]{3,}(?![\p{L}\d]|\.\w)/gu : /"[^"]*"|\B'[^']*'|(?<![\w.])[a-z]+_\w+/g;
  return sentence.replace(names, name => {
    const label = words[`label.${name}`] ?? words[`word.${name}`] ?? { true: words.yes, false: words.no }[name];
    return typeof label === 'string' ? t('quoted', label) : name;
  });
}

/** A problem's message. One about the text itself keeps the names that the text has. */
export function messageOf({ code, path, message }) {
  return state.section === 'text' || !path || code.endsWith('_key') ? message : spoken(message);
}

const plainNumber = /^[-+]?(\d+[.,]?\d*|[.,]\d+)$/;

/** A number as the file has it, with the language's decimal mark. One with a unit is left as typed. */
export function localNumber(text) {
  return state.setup.language === 'it' && plainNumber.test(text) ? String(text).replace('.', ',') : String(text);
}

/** A typed number as the file should have it: with a point, since a comma ends a value between brackets. */
export function fileNumber(text) {
  return text.trim().replace('−', '-').replace(/^([-+]?\d*),(\d+)(?![\d.,])/, '$1.$2');
}

/** A length in metres, from a number with or without its unit; NaN for anything else. */
export function metres(text) {
  const [, digits, unit = 'm'] = fileNumber(`${text}`).toLowerCase().match(/^([-+]?\d*\.?\d+)\s*(m|cm|mm)?$/) ?? [];
  return Number(digits) / { m: 1, cm: 100, mm: 1000 }[unit];
}

export function isPlainNumber(text) {
  return plainNumber.test(text.trim());
}

/** The nearest multiple of a step, free of binary noise. */
export function snap(value, step) {
  return Number((Math.round(value / step) * step).toFixed(6));
}

export function when(time) {
  return new Date(time).toLocaleString(state.setup.language === 'it' ? 'it-IT' : 'en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
