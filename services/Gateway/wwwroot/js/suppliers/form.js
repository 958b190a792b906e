// @ts-check
import { count } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { address, putJson, requestJson } from '../lib/http.js';
import { readNumbers, writeNumber } from '../lib/numbers.js';
import { html } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Form, NumberField, Submit, useTexts } from '../parts/forms.js';
import { TextField } from '../parts/inputs.js';
import { dayNames, useDayFields } from '../terms/day-fields.js';
import { leadTimeNames, useLeadTimeFields } from '../terms/lead-time-fields.js';
import { useFieldProblems } from '../terms/problems.js';

/**
 * @typedef {import('./rows.js').SupplierTerms} SupplierTerms
 * @typedef {{ products: number, warnings: { product: string, text: string }[] }} Saved
 */

/** @type {Record<string, { label: string, hint: string, unit?: string, isPercent?: boolean } & Record<string, unknown>>} */
const figures = {
  orderCost: { label: 'Order cost', hint: 'Paid once for an order, however many products it has.' },
  minimumValue: { label: 'Minimum value', hint: 'It takes no order that is worth less.' },
  budget: { label: 'Budget', hint: 'The most that one order may be worth.' },
  loadSize: { label: 'Load size', hint: 'What a pallet or truck holds, in units or unit sizes.', above: 0 },
  leastFill: { label: 'Least fill', unit: '%', hint: 'Of the last load. If empty, 100.', isPercent: true, max: 100 },
  maximumLoads: { label: 'Most loads', hint: 'In one order.', whole: true, min: 1 },
};
const names = ['id', 'contact', ...Object.keys(figures), ...leadTimeNames, ...dayNames];

/** @param {SupplierTerms} terms */
const textsOf = terms => Object.fromEntries(Object.entries(figures).filter(([name]) => terms[name] !== undefined)
  .map(([name, rules]) => [name, writeNumber(terms[name], rules)]));

/**
 * All of a supplier's terms. Without an id, it asks for a name.
 * @param {{ id?: string, terms: SupplierTerms, period: string, onSaved: (id: string) => void }} props
 */
export function SupplierForm({ id, terms, period, onSaved }) {
  const [texts, bind] = useTexts({ words: { contact: terms.contact }, figures: textsOf(terms) });
  const { problemOf, attempt } = useFieldProblems(names);
  const [leadTimeFields, leadTime] = useLeadTimeFields(terms, period, problemOf);
  const [dayFields, days] = useDayFields('orders', terms, period, problemOf);

  const save = useAction(async () => {
    const name = id ?? texts.words.id.trim();
    const contact = texts.words.contact?.trim() || undefined;
    const typed = { contact, ...readNumbers(texts.figures, figures), ...leadTime, ...days };
    const saved = await attempt((id ? putJson : create)(address('/ui/supplier', { id: name }), typed));
    onSaved(name);
    return saved;
  });

  /** @param {string} name */
  function figure(name) {
    const { label, unit, hint } = figures[name];
    return html`
      <${NumberField} label=${label} unit=${unit} hint=${hint} rules=${figures[name]} problem=${problemOf(name)}
        ...${bind('figures', name)} />`;
  }
  return html`
    <${Form} action=${save}>
      <div class="fields">
        ${!id && html`
          <${TextField} label="Name" required pattern=".*\\S.*" hint="As its products spell it." problem=${problemOf('id')}
            ...${bind('words', 'id')} />`}
        <${TextField} label="Contact" hint="Stands at the head of an order's sheet." problem=${problemOf('contact')}
          ...${bind('words', 'contact')} />
        ${figure('orderCost')}
      </div>
      <fieldset><legend>From order to arrival</legend>${leadTimeFields}</fieldset>
      ${dayFields}
      <fieldset>
        <legend>Limits on an order</legend>
        <div class="fields">${['minimumValue', 'budget', 'loadSize', 'leastFill', 'maximumLoads'].map(figure)}</div>
      </fieldset>
      <${Failure} error=${save.error} />
      ${save.result && !save.busy && html`<${Outcome} ...${save.result} />`}
      <div class="row"><${Submit} action=${save} busy="Saving…">Save<//></div>
    <//>`;
}

/**
 * Leaves a supplier that has terms as it is.
 * @param {string} url
 * @param {SupplierTerms} terms
 */
async function create(url, terms) {
  const known = await requestJson(url).catch(problem => (problem.status === 404 ? null : Promise.reject(problem)));
  if (known?.terms) throw new Error('id: a supplier of this name has terms already. Change them on its page.');
  return putJson(url, terms);
}

/** @param {Saved} saved */
const Outcome = ({ products, warnings }) => html`
  <${Notice} tone=${warnings.length > 0 ? 'warning' : 'good'}>
    <div>
      Saved.${products > 0 && ` The levels and orders of ${count(products, 'product')} follow.`}
      ${warnings.length > 0 && html`
        <ul class="notes">${warnings.map(({ product, text }) => html`<li><bdi>${product}</bdi>: ${text}</li>`)}</ul>`}
    </div>
  <//>`;
