// @ts-check
import { html } from '../lib/ui.js';
import { Checkboxes } from '../parts/inputs.js';

/**
 * @typedef {import('../lib/uploads.js').Settings} Settings
 * @typedef {object} Props
 * @property {string[]} columns Those that the reading has no other use for.
 * @property {Settings} choices
 * @property {(choices: Settings) => void} onChoices
 */

/**
 * The reader's offer of a price column, which it makes until the settings have answered.
 * @param {import('../lib/uploads.js').Note} note
 * @param {Settings} choices
 */
export const isOffer = (note, choices) => note.setting === 'salesDrivers' && !choices.salesDrivers;

/**
 * Lets the planner choose the columns of a sales file that drive its forecast.
 * @param {Props} props
 */
export function SalesDrivers({ columns, choices, onChoices }) {
  const ticked = choices.salesDrivers ?? [];
  // A stored choice that this file lacks has to be shown, so that it can be taken back.
  const names = [...new Set([...columns, ...ticked])].filter(Boolean);
  return html`
    <div class="stack tight aside">
      <p>
        <b>Forecast with the prices in this file?</b> Only ticked columns are used. Tick a price or a promotion only if
        it is known in advance: revenue divided by units is not.
      </p>
      <${Checkboxes} label="Columns to forecast with" names=${names} ticked=${ticked}
        onChange=${(/** @type {string[]} */ salesDrivers) => onChoices({ ...choices, salesDrivers })} />
    </div>`;
}
