// @ts-check
import { amount, count, percent } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { CommandButton, useCommands } from '../lists/commands.js';
import { Loaded, Notice } from '../parts/feedback.js';
import { Card, PageHead, Stats } from '../parts/layout.js';
import { SupplierForm } from './form.js';
import { hasOrderDaysOnly, live, orderAddress, periodOf, productsAddress, rhythmInWords } from './rows.js';
import { limitNames, verdicts } from './verdicts.js';

/** @typedef {import('./rows.js').Supplier} Supplier */

const parent = { href: '/suppliers', label: 'Suppliers' };
const About = "All are optional. A product's own lead time and order days go before these.";

/** @param {{ query: { id?: string } }} props */
export const Page = ({ query: { id } }) => (id ? html`<${KnownSupplier} id=${id} />` : html`<${NewSupplier} />`);

function NewSupplier() {
  const period = usePeriod();
  return html`
    <${PageHead} title="New supplier" parent=${parent} />
    <${Card} title="Terms" about=${About}>
      <${SupplierForm} terms=${{}} period=${period}
        onSaved=${(/** @type {string} */ id) => location.assign(address('/supplier', { id }))} />
    <//>`;
}

/** That of the stored settings, for a supplier without products. */
const usePeriod = () => useData('/api/settings').data?.period ?? 'period';

/** @param {{ id: string }} props */
function KnownSupplier({ id }) {
  const supplier = useData(address('/ui/supplier', { id }), live);
  const usualPeriod = usePeriod();
  const [run, outcome] = useCommands(() => location.assign(parent.href));
  /** @type {Supplier | undefined} */
  const known = supplier.data;
  const actions = known && html`
    <div class="row">
      ${known.products > 0 && html`<a class="button" href=${productsAddress(id)}>${count(known.products, 'product')}</a>`}
      ${known.verdict && html`<a class="button" href=${orderAddress(id)}>Today's order</a>`}
    </div>`;

  /** @param {Supplier} data */
  const show = data => html`
    ${data.products === 0 && html`
      <${Notice}>
        <p>No product is bought from it yet. Name it in a cost sheet, or in a bulk edit.</p>
        <a class="button small" href="/products">See the products</a>
      <//>`}
    ${data.planned > 0 && html`<${Figures} ...${data} />`}
    <${Card} title="Terms" about=${About}
      actions=${data.terms && html`<${CommandButton} command=${removal(id)} run=${run} />`}>
      <${SupplierForm} id=${id} terms=${data.terms ?? {}} onSaved=${supplier.reload}
        period=${data.periodsPerYear ? periodOf(data.periodsPerYear) : usualPeriod} />
    <//>`;
  return html`
    <${PageHead} title=${id} parent=${parent} actions=${actions} />
    ${outcome}
    <${Loaded} from=${supplier} show=${show} />`;
}

/** @type {(id: string) => import('../lists/commands.js').Command} */
const removal = id => ({
  label: 'Remove its terms',
  send: () => send(address('/ui/supplier', { id }), { method: 'DELETE' }),
  question: {
    title: `Remove the terms of ${id}?`,
    text: 'Its products still name it. They are planned again, each alone and without these terms.',
  },
});

/** @param {Supplier} supplier */
function Figures(supplier) {
  const { cost, lowerBound, gap, rhythm, verdict, limit } = supplier;
  const period = periodOf(supplier.periodsPerYear);
  return html`
    <${Stats} figures=${[
      {
        label: 'Today',
        value: verdict ? verdicts[verdict].label : '–',
        note: verdict ? limit && `Limited by ${limitNames[limit]}` : 'Its products have no stock count',
      },
      {
        label: 'Rhythm',
        value: rhythm ? (hasOrderDaysOnly(supplier) ? 'Order days' : count(rhythm.every, period)) : '–',
        note: rhythm ? `Reviewed together ${rhythmInWords(supplier)}` : 'Each product is ordered for itself',
      },
      { label: `Cost a ${period}`, value: amount(cost), note: 'Of all its products, with purchases' },
      {
        label: 'Gap',
        value: percent(gap),
        note: gap === null ? 'Not all its products have a lower bound' : `No plan can cost less than ${amount(lowerBound)}`,
      },
    ]} />`;
}
