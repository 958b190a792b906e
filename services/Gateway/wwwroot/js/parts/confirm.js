// @ts-check
import { html } from '../lib/ui.js';
import { Close, Dialog } from './dialog.js';

/**
 * A question that is open for as long as it is rendered.
 * @param {{ title: string, yes: string, onYes: () => void, onClose: () => void, children: unknown }} props
 */
export const Confirm = ({ title, yes, onYes, onClose, children }) => html`
  <${Dialog} title=${title} onClose=${onClose}>
    ${children}
    <div class="row end"><${Close}>Cancel<//><${Close} kind="primary" onClick=${onYes}>${yes}<//></div>
  <//>`;
