import { count } from '../lib/format.js';
import { terms } from '../lib/terms.js';
import { html, useState } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';
import { Field, Form, NumberField, SelectField, Submit, useTexts } from '../parts/forms.js';
import { Card } from '../parts/layout.js';
import { tableParts, towardsToday } from './table-settings.js';
import { example, leadTimeName, settingsOf, shapeOf, textsOf } from './terms-form.js';

/** `products` is how many the file has, and is not set while it cannot be read. */
export function TermsStep({ stored, period, hasFile, products, upload }) {
  const [texts, bind, setTexts] = useTexts(textsOf(stored));
  const [shape, setShape] = useState(shapeOf(stored));
  const { hasWarehouse, holding, shortage, lostSales } = shape;
  const ready = !hasFile || products;

  function start({ elements }) {
    if (!ready) return;
    upload.run({
      settings: settingsOf(stored, shape, texts),
      files: Object.fromEntries([...tableParts, 'inStock'].map(part => [part, elements[part].files[0]])),
    });
  }
  const field = (group, name, unit, hint, required = true) =>
    html`<${NumberField} key=${name} label=${terms[name].label} rules=${terms[name]} unit=${unit} hint=${hint} required=${required} ...${bind(group, name)} />`;
  const leadTime = (group, hint) => {
    const name = leadTimeName(stored, group);
    return field(group, name, name === 'leadTime' ? `in ${period}s` : '', hint);
  };
  const choice = (name, label, options, hint) => html`
    <${SelectField} label=${label} value=${shape[name]} options=${options} hint=${hint}
      onChange=${value => setShape({ ...shape, [name]: value })} />`;
  const packs = (group, legend) => html`
    <fieldset key=${group}>
      <legend>${legend}</legend>
      ${field(group, 'casePack', 'in units', 'Orders are rounded up to whole packs.', false)}
      ${field(group, 'minimumOrder', 'in units', 'Smaller orders are raised to this.', false)}
    </fieldset>`;
  const file = (name, label, hint) => html`
    <${Field} key=${name} label=${label} hint=${hint}
      control=${props => html`<input ...${props} type="file" name=${name} />`} />`;
  const perUnit = `per unit a ${period}`;
  const error = tableParts.includes(upload.error?.part) ? { message: towardsToday(upload.error.message) } : upload.error;
  const byRate = holding === 'holdingRate';

  return html`
    <${Card} step=${hasFile ? 3 : 2} title="Enter lead times and costs" about=${stored.stores
      ? 'These are the stored ones. They hold for every product that has none of its own.'
      : "In any one currency. Fair estimates will do, and each product's can be changed later."}
      actions=${!stored.stores && html`
        <button class="small" onClick=${() => setTexts(example)}>Use example figures</button>`}>
      <${Form} action=${{ run: start, busy: upload.busy }}>
        <div class="columns">
          ${choice('hasWarehouse', 'Stores are supplied',
            [[true, 'From our warehouse'], [false, 'Straight by the suppliers']])}
        </div>
        <div class="columns">
          ${hasWarehouse && html`
            <fieldset key="warehouse">
              <legend>The warehouse</legend>
              ${leadTime('warehouse', 'From ordering at the supplier to arrival. 0 means at once.')}
              ${field('warehouse', 'orderCost', '', 'Whatever its size: freight, paperwork, unloading.')}
              ${!byRate && field('warehouse', 'holdingCost', perUnit, holdingHint(period))}
            </fieldset>`}
          <fieldset key="stores">
            <legend>Each store</legend>
            ${leadTime('stores', `From the ${hasWarehouse ? 'warehouse' : 'order'} to the shelf.`)}
            ${field('stores', 'orderCost', '', 'For one delivery of one product: picking, transport.')}
            ${!byRate && field('stores', 'holdingCost', perUnit,
              hasWarehouse ? 'Often more than in the warehouse, since space in a store is dearer.' : holdingHint(period))}
          </fieldset>
        </div>
        <fieldset class="across">
          <legend>Keeping stock</legend>
          ${choice('holding', 'Priced by',
            [['holdingRate', 'A yearly rate on its value'], ['holdingCost', `A cost ${perUnit}`]])}
          ${field('value', 'unitCost', '',
            "What you pay for a typical unit. A cost sheet, below, gives each product's own.", byRate)}
          ${byRate && field('value', 'holdingRate', 'in % a year', 'Capital, space and spoilage. Often 15 to 30.')}
        </fieldset>
        <fieldset class="across">
          <legend>When a shelf is empty</legend>
          ${choice('lostSales', 'Customers', [[false, 'Wait for the product'], [true, 'Go elsewhere']],
            lostSales ? 'The sale is lost.' : 'The sale is backordered.')}
          ${choice('shortage', 'Plan by',
            [['fillRateTarget', 'A fill-rate target'], ['backorderCost', 'The cost of a shortage']],
            'Use a target if the cost is hard to name.')}
          ${shortage === 'fillRateTarget' ? field('stores', shortage, 'in %', 'The share of demand to serve from the shelf.')
            : lostSales ? field('stores', shortage, 'per unit lost', 'The margin, and any goodwill.')
            : field('stores', shortage, perUnit, 'What it costs to keep a customer waiting.')}
        </fieldset>
        ${file('terms', 'Cost sheet', 'Optional. A row for each product or store, with columns such as '
          + '“unit cost”, “supplier”, “group” or “lead time”. It overrules the figures above.')}
        <details>
          <summary>Packs, minimum orders, past deliveries and periods out of stock</summary>
          <div class="columns">
            ${hasWarehouse && packs('warehouse', "The warehouse's orders")}
            ${packs('stores', "Each store's orders")}
            ${file('receipts', 'Past deliveries',
              'A row for each past order, with its supplier and the dates on which it was ordered and received.')}
            ${file('inStock', 'Periods out of stock', 'Laid out like the sales, with true or false for “in stock”, so that an empty shelf is not taken for low demand.')}
          </div>
        </details>
        <details>
          <summary>Promotions, and a forecast of your own</summary>
          <div class="columns">
            ${file('drivers', 'Prices and promotions',
              'A row for each product and date, past and planned, with columns such as “price” or “leaflet”.')}
            ${file('forecast', 'Your own forecast',
              'Units by product, date and perhaps store. It stands in place of ours wherever it has a figure.')}
          </div>
        </details>
        <${Failure} error=${error} />
        <div class="row">
          ${ready
            ? html`
              <${Submit} action=${upload} busy="Storing…">
                ${hasFile ? `Plan ${count(products, 'product')}` : 'Save and plan again'}
              <//>
              <p class="hint">Nothing that is stored is lost, and this can be undone on Today.</p>`
            : html`<p class="muted">The plan can start once the file is read.</p>`}
        </div>
      <//>
    <//>`;
}

function holdingHint(period) {
  const cost = { day: '0.007', week: '0.05', month: '0.21' }[period];
  return cost ? `Capital and space. 25% a year of a unit worth 10 is ${cost}.` : 'Capital and space.';
}
