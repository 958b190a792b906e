// @ts-check
import { amount } from '../lib/format.js';
import { readNumbers } from '../lib/numbers.js';
import { html, useState } from '../lib/ui.js';
import { FormDialog } from '../parts/dialog.js';
import { Notice } from '../parts/feedback.js';
import { NumberField, useTexts } from '../parts/forms.js';
import { Checkboxes, TextField } from '../parts/inputs.js';
import { driversOf, LatestPrices, Price, pricesOf, regularPrice } from './drivers.js';
import { nextPeriod, periodsIn, ScopeFields, storesIn } from './scope.js';

/**
 * @typedef {import('./shapes.js').Drivers} Drivers
 * @typedef {{ driver: string, store: string | null, period: string, value?: number, withdrawn?: true }} DriverValue
 * @typedef {{ view: Drivers, onValues: (values: DriverValue[]) => Promise<void>, onClose: () => void }} Props
 */

const [priceRules, numberRules] = [{ above: 0 }, { min: -Infinity }];

/** @param {import('./shapes.js').Planning & Props} props */
export function PromotionForm(props) {
  const { view, calendar, forecast, onValues, onClose } = props;
  const [scope, setScope] = useState(nextPeriod(calendar));
  const [ticked, setTicked] = useState([]);
  const [texts, bind] = useTexts();
  const namesOf = (/** @type {string} */ kind) => driversOf(view).filter(each => each.kind === kind).map(each => each.name);

  const rules = { [Price]: priceRules, ...Object.fromEntries(namesOf('number').map(name => [name, numberRules])) };
  const flags = [...ticked, texts.flag?.name?.trim()].filter(Boolean);
  const entered = { ...readNumbers(texts.numbers ?? {}, rules), ...Object.fromEntries(flags.map(name => [name, 1])) };
  const unknown = Object.keys(entered)
    .filter(name => !forecast.effects.some(effect => effect.driver.toLowerCase() === name.toLowerCase()));

  async function save() {
    if (Object.keys(entered).length === 0) throw new Error('Enter a price, or tick or name a flag.');
    const regular = readNumbers(texts.regular ?? {}, { [Price]: priceRules });
    const promoted = periodsIn(scope, calendar);
    const ordinary = calendar.past.filter(period => !promoted.includes(period)).slice(-LatestPrices);
    await onValues([...valuesOf(entered, promoted, storesIn(scope), view), ...valuesOf(regular, ordinary, [null], view)]);
  }
  return html`
    <${FormDialog} title="Add a promotion" yes="Add and plan again" onSave=${save} onClose=${onClose}>
      <${ScopeFields} ...${props} scope=${scope} onScope=${setScope} />
      <div class="fields">
        <${NumberField} label="Selling price" hint=${priceHint(view)} rules=${priceRules} ...${bind('numbers', Price)} />
        ${pricesOf(view, view.past).size === 0 && html`
          <${NumberField} label="Regular price" hint="None is known yet. A cut counts only beside it."
            rules=${priceRules} required=${Price in entered} ...${bind('regular', Price)} />`}
        <${TextField} label="New flag" hint="Such as leaflet or display." ...${bind('flag', 'name')} />
        ${namesOf('number').map(name => html`
          <${NumberField} key=${name} label=${name} rules=${numberRules} ...${bind('numbers', name)} />`)}
      </div>
      <${Checkboxes} label="Flags" names=${namesOf('flag')} ticked=${ticked} onChange=${setTicked} />
      ${unknown.length > 0 && html`
        <${Notice} tone="warning">
          No effect of “${unknown.join('” or “')}” has been learned for this product yet. Unless past ${props.period}s
          or other products show one, the forecast will not move. You can then add an adjustment.
        <//>`}
    <//>`;
}

/** @param {Drivers} view */
function priceHint({ drivers, past }) {
  const regular = drivers.filter(path => path.kind === 'price').map(path => regularPrice(path, past)).find(Boolean);
  return regular && `Usually about ${amount(regular)}.`;
}

/**
 * One for each period, so that each can be withdrawn whatever promotions come to overlap it.
 * @param {Record<string, number | undefined>} entered
 * @param {string[]} periods
 * @param {(string | null)[]} stores
 * @param {Drivers} view
 * @returns {DriverValue[]}
 */
function valuesOf(entered, periods, stores, view) {
  // A store's own value goes before that for all stores, so it has to be replaced too.
  /** @type {(driver: string, period: string) => (string | null)[]} */
  const withOwnValue = (driver, period) => view.drivers
    .filter(path => path.name === driver && typeof path.values[view.periods.indexOf(period)] === 'number')
    .map(path => path.store);
  return Object.entries(entered).flatMap(([driver, value]) => periods.flatMap(period => {
    const concerned = new Set([...stores, ...stores.includes(null) ? withOwnValue(driver, period) : []]);
    return [...concerned].map(store => ({ driver, store, period, value }));
  }));
}
