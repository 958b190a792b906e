// @ts-check
import { amount, percent, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { headings, Pager, Search } from '../lists/controls.js';
import { offsetOf, PageSize, useView } from '../lists/view.js';
import { Empty, Loaded } from '../parts/feedback.js';
import { PageHead, Table } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';
import { leadTimeInWords } from '../terms/words.js';
import { Budget } from './budget.js';
import { live, orderAddress, periodOf, productsAddress, rhythmInWords } from './rows.js';
import { Verdict } from './verdicts.js';

/** @typedef {import('./rows.js').Supplier} Supplier */

const columns = [
  { label: 'Supplier' },
  { label: 'Today', words: true },
  { label: 'Products' },
  { label: 'Order cost' },
  { label: 'Lead time', words: true },
  { label: 'Reviewed together', words: true },
  { label: 'Cost', unit: 'with purchases' },
  { label: 'Gap', unit: 'to the least possible' },
];

/** @param {{ query: import('../lists/view.js').View }} props */
export function Page({ query }) {
  const [view, change] = useView({ search: query.search, offset: query.offset });
  const list = useData(address('/api/suppliers', { ...view, offset: offsetOf(view), limit: PageSize }), live);
  const controls = { view, change };

  /** @param {{ total: number, suppliers: Supplier[] }} data */
  const show = ({ total, suppliers }) => (total === 0 && !view.search && !list.loading ? html`<${NoSuppliers} />` : html`
    <section class="card" aria-label="Supplier list" aria-busy=${list.loading}>
      <div class="row filters"><${Search} label="Search suppliers" ...${controls} /><${Budget} live=${live} /></div>
      ${total === 0 ? html`<p class="muted none" role="status">No supplier matches.</p>` : html`
        <${Table} label="Suppliers" kind="list" head=${headings(columns, controls)}>
          ${suppliers.map(supplier => html`<${Row} key=${supplier.id} ...${supplier} />`)}
        <//>
        <${Pager} total=${total} thing="supplier" ...${controls} />`}
    </section>`);
  return html`
    <${PageHead} title="Suppliers" actions=${html`<a class="button" href="/supplier">New supplier</a>`}>
      Whom you buy from, on what terms, and what to do about each today.
    <//>
    <${Loaded} from=${list} show=${show} />`;
}

const NoSuppliers = () => html`
  <${Empty} title="No suppliers yet">
    Name each product's supplier in a cost sheet or a bulk edit, and give its terms here.
  <//>`;

/** @param {Supplier} supplier */
function Row(supplier) {
  const { id, terms, products, cost, gap, verdict } = supplier;
  const period = periodOf(supplier.periodsPerYear);
  return html`
    <tr>
      <th scope="row"><${SubjectLink} kind="supplier" id=${id} /></th>
      <td class="words">${verdict ? html`<a href=${orderAddress(id)}><${Verdict} verdict=${verdict} /></a>` : '–'}</td>
      <td>${products > 0 ? html`<a href=${productsAddress(id)}>${whole(products)}</a>` : '0'}</td>
      <td>${amount(terms?.orderCost)}</td>
      <td class="words">${leadTimeInWords(terms ?? {}, period) || '–'}</td>
      <td class="words">${rhythmInWords(supplier)}</td>
      <td>${amount(cost)}${cost !== null && html` <span class="muted">a ${period}</span>`}</td>
      <td>${percent(gap)}</td>
    </tr>`;
}
