// @ts-check
import { kinds } from '../attention/kinds.js';
import { count, tenths, units, whole } from '../lib/format.js';
import { address } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { changeLife, endInStore, useCommands } from '../lists/commands.js';
import { headings, Pager, Search, sortsOf } from '../lists/controls.js';
import { oneOf, useList, useView } from '../lists/view.js';
import { Badge, Loaded, Notice } from '../parts/feedback.js';
import { PageHead, Stats, Table } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';

/**
 * @typedef {import('../lists/commands.js').Command} Command
 * @typedef {import('./list-page.js').StoreTotals} StoreTotals
 * @typedef {object} StoreProduct
 * @property {string} product
 * @property {boolean} ended
 * @property {number | null} onHand
 * @property {number | null} onOrder
 * @property {number | null} demand
 * @property {number | null} cover
 * @property {number | null} order
 * @property {boolean} accepted
 * @property {string[]} alerts
 */

const columns = [
  { label: 'Product', sort: 'product' },
  { label: 'In stock', sort: 'onHand' },
  { label: 'On its way', sort: 'onOrder' },
  { label: 'Demand', unit: 'a week' },
  { label: 'Cover', unit: 'weeks', sort: 'cover' },
  { label: 'Gets today', sort: 'order' },
  { label: 'Alerts', sort: 'alerts', words: true },
  { label: 'In this store' },
];

/** @param {{ query: import('../lists/view.js').View }} props */
export function Page({ query }) {
  const store = query.id ?? '';
  const sort = oneOf(query.sort, sortsOf(columns));
  const [view, change] = useView({ id: store, search: query.search, sort, offset: query.offset });
  const list = useList('/ui/store', view);
  const [run, outcome] = useCommands(list.reload);
  const controls = { view, change };
  const command = list.data && (list.data.totals.closed ? reopenStore(store) : closeStore(list.data.totals));

  /** @param {{ totals: StoreTotals, total: number, rows: StoreProduct[] }} data */
  const show = ({ totals, total, rows }) => html`
    ${totals.closed
      ? html`<${Notice}>This store is closed. It gets no orders, and counts in no total.<//>`
      : html`<${Figures} ...${totals} />`}
    <section class="card" aria-label="Products of the store" aria-busy=${list.loading}>
      <${Search} label="Search products" ...${controls} />
      ${total === 0 ? html`<p class="muted none" role="status">No product matches.</p>` : html`
        <${Table} label="Products" kind="list" head=${headings(columns, controls)}>
          ${rows.map(row => html`<${Row} key=${row.product} row=${row} store=${store} run=${run} />`)}
        <//>
        <${Pager} total=${total} thing="product" ...${controls} />`}
    </section>`;
  return html`
    <${PageHead} title=${store || 'Store'} parent=${{ href: '/stores', label: 'Stores' }}
      actions=${command && html`<button onClick=${() => run(command)}>${command.label}</button>`} />
    ${outcome}
    <${Loaded} from=${list} show=${show} />`;
}

/** @type {(totals: StoreTotals) => Command} */
const closeStore = ({ store, products }) => ({
  label: 'Close store',
  send: changeLife('end', { store }),
  done: `${store} is closed.`,
  question: {
    title: `Close ${store}?`,
    text: `It gets no more orders, and ${count(products, 'product')} will be planned again without it. `
      + 'Its sales are kept, and it can be reopened here.',
  },
});

/** @type {(store: string) => Command} */
const reopenStore = store => ({
  label: 'Reopen store',
  send: changeLife('reopen', { store }),
  done: `${store} is open again.`,
});

/** @type {(product: string, store: string) => Command} */
const reopenInStore = (product, store) => ({
  label: 'Reopen',
  send: changeLife('reopen', { product, store }),
  done: `${product} is planned for ${store} again.`,
});

/** @param {StoreTotals} totals */
function Figures({ store, products, units: onHand, value, cover, order, alerts }) {
  const stock = onHand === null ? 'No stock has been counted' : value === null ? 'Units' : `Units, worth ${whole(value)}`;
  const seeAlerts = html`<a href=${address('/attention', { store })}>See what needs attention</a>`;
  return html`
    <${Stats} figures=${[
      { label: 'In stock', value: whole(onHand), note: stock },
      { label: 'Cover', value: tenths(cover), note: 'Weeks of forecast demand' },
      { label: 'Gets today', value: whole(order), note: `Units, for its ${count(products, 'product')}` },
      { label: 'Alerts', value: whole(alerts), note: alerts > 0 ? seeAlerts : 'Nothing needs attention' },
    ]} />`;
}

/** @param {{ row: StoreProduct, store: string, run: (command: Command) => void }} props */
function Row({ row, store, run }) {
  const { product, ended } = row;
  const [verb, command] = ended ? ['Reopen', reopenInStore(product, store)] : ['End', endInStore(product, store)];
  return html`
    <tr>
      <th scope="row"><${SubjectLink} kind="product" id=${product} />${ended && html` <${Badge}>Ended here<//>`}</th>
      <td>${whole(row.onHand)}</td>
      <td>${whole(row.onOrder)}</td>
      <td>${units(row.demand)}</td>
      <td>${tenths(row.cover)}</td>
      <td>${row.accepted && html`<${Badge} tone="good">${row.order ? 'Accepted' : 'Declined'}<//> `}${whole(row.order)}</td>
      <td class="words">${row.alerts.map(kind => html`<${Badge} tone=${kinds[kind].tone}>${kinds[kind].label}<//> `)}</td>
      <td><button class="small" aria-label="${verb} ${product}" onClick=${() => run(command)}>${verb}</button></td>
    </tr>`;
}
