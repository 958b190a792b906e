// @ts-check
import { signed, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Table } from '../parts/layout.js';

/** @typedef {import('./drivers.js').Driver} Driver */

/** @param {number} factor */
export const asChange = factor => `${signed(Math.round(100 * (factor - 1)), whole)}%`;

/**
 * What has been learned of each driver, and what is assumed where it has no value.
 * @param {{ drivers: Driver[], effects: import('./shapes.js').Effect[], period: string }} props
 */
export function Effects({ drivers, effects, period }) {
  const unknown = drivers.filter(({ name }) => !effects.some(effect => effect.driver === name));
  const isFlag = (/** @type {string} */ name) => drivers.some(driver => driver.name === name && driver.kind === 'flag');
  const head = ['Learned effect of', 'On demand', period === 'day' ? 'Days after' : `The ${period} after`];
  return html`
    <${Table} label="Learned effects" head=${head}>
      ${effects.map(({ driver, change, factor, factorAfter }) => html`
        <tr>
          <th scope="row"><bdi>${driver}</bdi> ${!isFlag(driver) && html`<span class="muted">${change}</span>`}</th>
          <td>${asChange(factor)}</td>
          <td>${asChange(factorAfter)}</td>
        </tr>`)}
      ${unknown.map(({ name }) => html`
        <tr><th scope="row"><bdi>${name}</bdi></th><td colspan="2" class="muted">Not known yet</td></tr>`)}
    <//>
    ${drivers.length > 0 && html`<p class="aside">${assumptionsOf(drivers, period)}</p>`}`;
}

/**
 * @param {Driver[]} drivers
 * @param {string} period
 */
function assumptionsOf(drivers, period) {
  /** @param {Driver} driver */
  const usualOf = ({ name, kind }) =>
    (kind === 'price' ? 'the regular price' : kind === 'measure' ? `the usual “${name}”` : `no “${name}”`);
  const assumptions = [...new Set(drivers.map(driver => driver.plannedUntil))].map(last => {
    const assumed = drivers.filter(driver => driver.plannedUntil === last).map(usualOf);
    return `${new Intl.ListFormat('en').format(assumed)} ${last ? `after ${last}` : 'from now on'}`;
  });
  return `For a ${period} with nothing planned, the forecast assumes an ordinary one: ${assumptions.join('; ')}.`;
}
