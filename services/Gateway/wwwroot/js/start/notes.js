// @ts-check
import { html } from '../lib/ui.js';
import { Notice } from '../parts/feedback.js';
import { inPageWords } from './reading-settings.js';

/** @typedef {{ texts: string[], reword?: (text: string) => string }} Said What a file's reader said. */

/** @param {Said} props */
export function Warnings({ texts, reword = inPageWords }) {
  const said = [...new Set(texts)].map(text => reword(text));
  return said.length > 0 && html`
    <${Notice} tone="warning">
      ${said.length === 1 ? said[0] : html`<ul class="notes">${said.map(text => html`<li>${text}</li>`)}</ul>`}
    <//>`;
}

/** @param {Said} props */
export const Notes = ({ texts, reword = inPageWords }) =>
  texts.length > 0 && html`<ul class="notes hint">${texts.map(text => html`<li>${reword(text)}</li>`)}</ul>`;
