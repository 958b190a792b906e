// @ts-check
import { readNumbers } from '../lib/numbers.js';
import { terms } from '../lib/terms.js';
import { html, useState } from '../lib/ui.js';
import { NumberField, SelectField, useTexts } from '../parts/forms.js';
import { Checkboxes } from '../parts/inputs.js';
import { dayNames, useDayFields } from './day-fields.js';
import { leadTimeNames, useLeadTimeFields } from './lead-time-fields.js';

/** The terms that are one number each, with their units. */
const units = {
  orderCost: '',
  holdingCost: 'a period',
  casePack: 'units',
  minimumOrder: 'units',
  capacity: 'units',
  unitSize: 'in a load',
  backorderCost: 'a unit',
  fillRateTarget: '%',
};
const names = /** @type {(keyof typeof units)[]} */ (Object.keys(units));
const storesOnly = ['backorderCost', 'fillRateTarget'];

/** @type {Record<string, string>} */
const clearable = {
  'Edited lead time': 'leadTime', 'Edited days': 'orderDays', 'The capacity': 'capacity', 'The unit size': 'unitSize',
};

const [Warehouse, AllStores] = ['warehouse', 'stores'];
const OneStore = 'store:';

export const termNames = [...names, ...leadTimeNames, ...dayNames];

/**
 * Gives the fields for new terms of the warehouse, all stores or one store, and the edit; none while they are empty.
 * @param {{ stores: string[], hasWarehouse: boolean, period: string }} chain
 * @param {import('./problems.js').ProblemOf} problemOf
 * @returns {[unknown, object | undefined]}
 */
export function useLocationFields({ stores, hasWarehouse, period }, problemOf) {
  const [place, setPlace] = useState(hasWarehouse ? Warehouse : AllStores);
  const [texts, bind] = useTexts();
  const [cleared, setCleared] = useState([]);
  const [leadTimeFields, leadTime] = useLeadTimeFields({}, period, problemOf);
  const [dayFields, days] = useDayFields(place === Warehouse ? 'orders' : 'deliveries', {}, period, problemOf);
  const places = [
    ...hasWarehouse ? [[Warehouse, 'The warehouse']] : [],
    [AllStores, 'All stores'],
    ...stores.map(store => [OneStore + store, store]),
  ];
  const shown = names.filter(name => place !== Warehouse || !storesOnly.includes(name));

  const fields = html`
    <${SelectField} label="Terms of" options=${places} value=${place} onChange=${setPlace}
      hint=${place === Warehouse ? undefined : "A shortage cost and a fill-rate target take each other's place."} />
    ${leadTimeFields}
    <div class="fields">
      ${shown.map(name => html`
        <${NumberField} key=${name} label=${terms[name].label} unit=${units[name].replace('period', period)}
          rules=${terms[name]} problem=${problemOf(name)} ...${bind('terms', name)} />`)}
    </div>
    ${dayFields}
    <fieldset>
      <legend>Take back</legend>
      <${Checkboxes} label="Terms to take back" names=${Object.keys(clearable)} ticked=${cleared} onChange=${setCleared} />
    </fieldset>`;

  const edit = {
    ...leadTime,
    ...readNumbers(texts.terms ?? {}, Object.fromEntries(shown.map(name => [name, terms[name]]))),
    ...days,
    clear: cleared.length > 0 ? cleared.map((/** @type {string} */ label) => clearable[label]) : undefined,
  };
  const location = place.startsWith(OneStore)
    ? { location: AllStores, store: place.slice(OneStore.length) }
    : { location: place };
  return [fields, Object.values(edit).some(value => value !== undefined) ? { ...location, ...edit } : undefined];
}
