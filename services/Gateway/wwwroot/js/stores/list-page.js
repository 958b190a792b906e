// @ts-check
import { tenths, whole } from '../lib/format.js';
import { address } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { headings, Pager, Search, sortsOf } from '../lists/controls.js';
import { oneOf, useList, useView } from '../lists/view.js';
import { Badge, Empty, Loaded } from '../parts/feedback.js';
import { PageHead, Table } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';

/**
 * @typedef {object} StoreTotals
 * @property {string} store
 * @property {number} products
 * @property {number} ended
 * @property {boolean} closed
 * @property {number | null} units
 * @property {number | null} value
 * @property {number | null} cover
 * @property {number | null} order
 * @property {number} alerts
 */

const columns = [
  { label: 'Store', sort: 'store' },
  { label: 'Products', sort: 'products' },
  { label: 'In stock', unit: 'units', sort: 'units' },
  { label: 'Stock value', sort: 'value' },
  { label: 'Cover', unit: 'weeks', sort: 'cover' },
  { label: 'Gets today', unit: 'units', sort: 'order' },
  { label: 'Alerts', sort: 'alerts' },
];

/** @param {{ query: import('../lists/view.js').View }} props */
export function Page({ query }) {
  const [view, change] = useView({ search: query.search, sort: oneOf(query.sort, sortsOf(columns)), offset: query.offset });
  const list = useList('/ui/stores', view);
  const controls = { view, change };

  /** @param {{ stores: number, total: number, rows: StoreTotals[] }} data */
  const show = ({ stores, total, rows }) => (stores === 0 ? html`<${NoStores} />` : html`
    <section class="card" aria-label="Store list" aria-busy=${list.loading}>
      <${Search} label="Search stores" ...${controls} />
      ${total === 0 ? html`<p class="muted none" role="status">No store matches.</p>` : html`
        <${Table} label="Stores" kind="list" head=${headings(columns, controls)}>
          ${rows.map(row => html`<${Row} key=${row.store} ...${row} />`)}
        <//>
        <${Pager} total=${total} thing="store" ...${controls} />`}
    </section>`);
  return html`
    <${PageHead} title="Stores">What each store holds, and what it gets today.<//>
    <${Loaded} from=${list} show=${show} />`;
}

const NoStores = () => html`
  <${Empty} title="No stores yet" action=${html`<a class="button primary" href="/start">Plan from a sales file</a>`}>
    The stores are those that your sales name.
  <//>`;

/** @param {StoreTotals} totals */
const Row = ({ store, products, closed, units, value, cover, order, alerts }) => html`
  <tr>
    <th scope="row"><${SubjectLink} kind="store" id=${store} />${closed && html` <${Badge}>Closed<//>`}</th>
    <td>${whole(products)}</td>
    <td>${whole(units)}</td>
    <td>${whole(value)}</td>
    <td>${tenths(cover)}</td>
    <td>${whole(order)}</td>
    <td>${alerts > 0 ? html`<a href=${address('/attention', { store })}>${whole(alerts)}</a>` : '0'}</td>
  </tr>`;
