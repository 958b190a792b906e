import { count } from '../lib/format.js';
import { readNumbers } from '../lib/numbers.js';
import { terms } from '../lib/terms.js';
import { html, useState } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';
import { Field, Form, NumberField, SelectField, Submit, useTexts } from '../parts/forms.js';
import { Card } from '../parts/layout.js';

const example = {
  warehouse: { leadTime: '2', orderCost: '60', holdingCost: '0.03' },
  stores: { leadTime: '1', orderCost: '6', holdingCost: '0.06', backorderCost: '1.5', fillRateTarget: '97' },
};

/** `products` is how many the file has, and is not set while it cannot be read. */
export function TermsStep({ period, products, upload }) {
  const [texts, bind, setTexts] = useTexts();
  const [shortage, setShortage] = useState('backorderCost');
  const [lostSales, setLostSales] = useState(false);

  function start({ elements }) {
    if (!products) return;
    const unused = shortage === 'backorderCost' ? 'fillRateTarget' : 'backorderCost';
    upload.run({
      settings: { warehouse: readNumbers(texts.warehouse, terms), stores: readNumbers({ ...texts.stores, [unused]: '' }, terms), lostSales },
      files: { terms: elements.terms.files[0], inStock: elements.inStock.files[0] },
    });
  }
  const field = (group, name, unit, hint, required = true) =>
    html`<${NumberField} key=${name} label=${terms[name].label} rules=${terms[name]} unit=${unit} hint=${hint} required=${required} ...${bind(group, name)} />`;
  const packs = (group, legend) => html`
    <fieldset>
      <legend>${legend}</legend>
      ${field(group, 'casePack', 'in units', 'Orders are rounded up to whole packs.', false)}
      ${field(group, 'minimumOrder', 'in units', 'Smaller orders are raised to this.', false)}
    </fieldset>`;
  const file = (name, label, hint) => html`<${Field} label=${label} hint=${hint} control=${props => html`<input ...${props} type="file" name=${name} />`} />`;
  const perUnit = `per unit a ${period}`;

  return html`
    <${Card} step="3" title="Enter lead times and costs" about="In any one currency. Fair estimates will do, and each product's can be changed later."
      actions=${html`<button class="small" onClick=${() => setTexts(example)}>Use example figures</button>`}>
      <${Form} action=${{ run: start, busy: upload.busy }}>
        <div class="columns">
          <fieldset>
            <legend>The warehouse</legend>
            ${field('warehouse', 'leadTime', `in ${period}s`, 'From ordering at the supplier to arrival. 0 means at once.')}
            ${field('warehouse', 'orderCost', '', 'Whatever its size: freight, paperwork, unloading.')}
            ${field('warehouse', 'holdingCost', perUnit, holdingHint(period))}
          </fieldset>
          <fieldset>
            <legend>Each store</legend>
            ${field('stores', 'leadTime', `in ${period}s`, 'From the warehouse to the shelf.')}
            ${field('stores', 'orderCost', '', 'For one delivery of one product: picking, transport.')}
            ${field('stores', 'holdingCost', perUnit, 'Often more than in the warehouse, since space in a store is dearer.')}
          </fieldset>
        </div>
        <fieldset class="across">
          <legend>When a shelf is empty</legend>
          <${SelectField} label="Customers" value=${lostSales} onChange=${setLostSales} options=${[[false, 'Wait for the product'], [true, 'Go elsewhere']]}
            hint=${lostSales ? 'The sale is lost.' : 'The sale is backordered.'} />
          <${SelectField} label="Plan by" value=${shortage} onChange=${setShortage} options=${[['backorderCost', 'The cost of a shortage'], ['fillRateTarget', 'A fill-rate target']]}
            hint="Use a target if the cost is hard to name." />
          ${shortage === 'fillRateTarget' ? field('stores', shortage, 'in %', 'The share of demand to serve from the shelf.')
            : lostSales ? field('stores', shortage, 'per unit lost', 'The margin, and any goodwill.')
            : field('stores', shortage, perUnit, 'What it costs to keep a customer waiting.')}
        </fieldset>
        <details>
          <summary>Packs, minimum orders and more files</summary>
          <div class="columns">
            ${packs('warehouse', "The warehouse's orders")}
            ${packs('stores', "Each store's orders")}
            ${file('terms', 'Costs by product or store', 'A sheet with a product or a store column, and columns such as “lead time” or “holding cost”. It overrules the figures above.')}
            ${file('inStock', 'Periods out of stock', 'Laid out like the sales, with true or false for “in stock”, so that an empty shelf is not taken for low demand.')}
          </div>
        </details>
        <${Failure} error=${upload.error} />
        <div class="row">
          ${products
            ? html`<${Submit} action=${upload} busy="Forecasting…">Plan ${count(products, 'product')}<//><p class="hint">A product that is already here under the same name gets these sales and costs.</p>`
            : html`<p class="muted">The plan can start once the file is read.</p>`}
        </div>
      <//>
    <//>`;
}

function holdingHint(period) {
  const cost = { day: '0.007', week: '0.05', month: '0.21' }[period];
  return cost ? `Capital and space. 25% a year of a unit worth 10 is ${cost}.` : 'Capital and space.';
}
