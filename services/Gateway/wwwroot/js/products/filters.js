// @ts-check
import { whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Search, Toggle } from '../lists/controls.js';
import { Select } from '../parts/forms.js';

/** By the field that counts them. */
export const statuses = {
  planning: 'being planned',
  failed: 'failed',
  missesTarget: 'below target',
  overridden: 'overridden',
  ended: 'ended',
};

export const classes = ['A', 'B', 'C'];

/** What the server takes for no group or no supplier. */
export const NoLabel = '-';

/**
 * @typedef {import('./page.js').Overview & Record<string, number>} Counted
 * @param {import('../lists/controls.js').ViewProps & { overview: Counted }} props
 */
export function Filters({ overview, view, change }) {
  /** @type {(name: string, label: string, options: (string | undefined)[][]) => unknown} */
  const choice = (name, label, options) => html`
    <${Select} class="small" aria-label=${label} options=${options} value=${view[name]}
      onChange=${(/** @type {string | undefined} */ value) => change({ [name]: value })} />`;

  /** @type {(name: string, known: string[]) => unknown} */
  function labelChoice(name, known) {
    // The chosen label stays on offer after an edit has taken it from its last product.
    const labels = [...new Set([...known, view[name]])].filter(label => label && label !== NoLabel);
    const options = [[undefined, `All ${name}s`], ...labels.map(label => [label, label]), [NoLabel, `No ${name}`]];
    return (labels.length > 0 || view[name]) && choice(name, `Filter by ${name}`, options);
  }
  return html`
    <div class="row filters">
      <${Search} label="Search products" view=${view} change=${change} />
      ${labelChoice('group', overview.groups)}
      ${labelChoice('supplier', overview.suppliers)}
      ${choice('abc', 'Filter by class', [[undefined, 'All classes'], ...classes.map(name => [name, `Class ${name}`])])}
      ${Object.entries(statuses).map(([status, words]) => (overview[status] > 0 || view.status === status) && html`
        <${Toggle} name="status" value=${status} view=${view} change=${change}>${whole(overview[status])} ${words}<//>`)}
    </div>`;
}
