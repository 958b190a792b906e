// @ts-check
import { html } from '../lib/ui.js';
import { Notice } from '../parts/feedback.js';
import { inPageWords } from './reading-settings.js';

/** @typedef {{ texts: string[], reword?: (text: string) => string }} Said What a file's reader said. */

/** @param {Said} props */
export const Warnings = ({ texts, reword = inPageWords }) =>
  [...new Set(texts)].map(text => html`<${Notice} key=${text} tone="warning">${reword(text)}<//>`);

/** @param {Said} props */
export const Notes = ({ texts, reword = inPageWords }) =>
  texts.length > 0 && html`<ul class="notes hint">${texts.map(text => html`<li>${reword(text)}</li>`)}</ul>`;
