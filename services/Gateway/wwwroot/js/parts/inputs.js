// @ts-check
import { html } from '../lib/ui.js';
import { Field } from './forms.js';

/** @typedef {{ target: HTMLInputElement }} Typed */

/** @param {{ label: string, hint?: string, problem?: string, text?: string, onText: (text: string) => void }} props */
export const TextField = ({ label, hint, problem, text = '', onText, ...attributes }) => html`
  <${Field} label=${label} hint=${hint} problem=${problem} control=${(/** @type {object} */ props) => html`
    <input ...${props} ...${attributes} autocomplete="off" value=${text}
      onInput=${(/** @type {Typed} */ { target }) => onText(target.value)} />`} />`;

/** @param {{ checked: boolean, onChange: (checked: boolean) => void, children: unknown }} props */
export const Checkbox = ({ checked, onChange, children }) => html`
  <label class="checkbox">
    <input type="checkbox" checked=${checked} onChange=${(/** @type {Typed} */ { target }) => onChange(target.checked)} />
    <bdi>${children}</bdi>
  </label>`;

/** @param {{ label: string, names: string[], ticked: string[], onChange: (ticked: string[]) => void }} props */
export function Checkboxes({ label, names, ticked, onChange }) {
  /** @type {(name: string) => (checked: boolean) => void} */
  const tick = name => checked => onChange(names.filter(each => (each === name ? checked : ticked.includes(each))));
  return html`
    <div class="row checkboxes" role="group" aria-label=${label}>
      ${names.map(name => html`
        <${Checkbox} key=${name} checked=${ticked.includes(name)} onChange=${tick(name)}>${name}<//>`)}
    </div>`;
}
