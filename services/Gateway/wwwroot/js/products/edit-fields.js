// @ts-check
import { useData } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { useTexts } from '../parts/forms.js';
import { TextField } from '../parts/inputs.js';
import { useLocationFields } from '../terms/location-fields.js';
import { NoLabel } from './filters.js';

/**
 * Gives the fields of a bulk edit, and the change that they stand for.
 * @param {import('../terms/problems.js').ProblemOf} problemOf
 * @returns {[unknown, object]}
 */
export function useEditFields(problemOf) {
  const [texts, bind] = useTexts();
  /** @type {{ store: string }[]} */
  const rows = useData('/ui/stores?limit=1000').data?.rows ?? [];
  const chain = { stores: rows.map(({ store }) => store), hasWarehouse: true, period: 'period' };
  const [termFields, terms] = useLocationFields(chain, problemOf);

  /** @type {(name: string, label: string) => unknown} */
  const labelField = (name, label) =>
    html`<${TextField} label=${label} hint="Type ${NoLabel} to remove it." ...${bind('labels', name)} />`;
  const fields = html`
    <p class="muted">What you leave empty stays as it is.</p>
    <div class="fields">${labelField('group', 'Group')}${labelField('supplier', 'Supplier')}</div>
    ${termFields}`;
  const change = {
    group: texts.labels?.group?.trim() || undefined,
    supplier: texts.labels?.supplier?.trim() || undefined,
    terms,
  };
  return [fields, change];
}
