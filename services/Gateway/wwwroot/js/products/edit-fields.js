// @ts-check
import { useData } from '../lib/hooks.js';
import { readNumbers } from '../lib/numbers.js';
import { terms } from '../lib/terms.js';
import { html, useState } from '../lib/ui.js';
import { NumberField, SelectField, useTexts } from '../parts/forms.js';
import { TextField } from '../parts/inputs.js';
import { NoLabel } from './filters.js';

/** The terms that can be edited, with their units. */
const units = {
  leadTime: 'periods',
  orderCost: '',
  holdingCost: 'a period',
  casePack: 'units',
  minimumOrder: 'units',
  backorderCost: 'a unit',
  fillRateTarget: '%',
};
const names = /** @type {(keyof typeof units)[]} */ (Object.keys(units));
const storesOnly = ['backorderCost', 'fillRateTarget'];

const [Warehouse, AllStores] = ['warehouse', 'stores'];
const OneStore = 'store:';

/**
 * Gives the fields of a bulk edit, and the change that they stand for.
 * @returns {[unknown, object]}
 */
export function useEditFields() {
  const [place, setPlace] = useState(Warehouse);
  const [texts, bind] = useTexts();
  /** @type {{ store: string }[]} */
  const stores = useData('/ui/stores?limit=1000').data?.rows ?? [];
  const singleStores = stores.map(({ store }) => [OneStore + store, store]);
  const places = [[Warehouse, 'The warehouse'], [AllStores, 'All stores'], ...singleStores];
  const shown = names.filter(name => place !== Warehouse || !storesOnly.includes(name));

  /** @type {(name: string, label: string) => unknown} */
  const labelField = (name, label) =>
    html`<${TextField} label=${label} hint="Type ${NoLabel} to remove it." ...${bind('labels', name)} />`;
  const fields = html`
    <p class="muted">What you leave empty stays as it is.</p>
    <div class="fields">${labelField('group', 'Group')}${labelField('supplier', 'Supplier')}</div>
    <${SelectField} label="Terms of" options=${places} value=${place} onChange=${setPlace}
      hint=${place === Warehouse ? undefined : "A shortage cost and a fill-rate target take each other's place."} />
    <div class="fields">
      ${shown.map(name => html`
        <${NumberField} key=${name} label=${terms[name].label} unit=${units[name]} rules=${terms[name]}
          ...${bind('terms', name)} />`)}
    </div>`;

  const figures = readNumbers(texts.terms ?? {}, Object.fromEntries(shown.map(name => [name, terms[name]])));
  const location = place.startsWith(OneStore)
    ? { location: AllStores, store: place.slice(OneStore.length) }
    : { location: place };
  const change = {
    group: texts.labels?.group?.trim() || undefined,
    supplier: texts.labels?.supplier?.trim() || undefined,
    terms: Object.keys(figures).length > 0 ? { ...location, ...figures } : undefined,
  };
  return [fields, change];
}
