// @ts-check
import { html, useState } from '../lib/ui.js';
import { Pager, sortsOf } from '../lists/controls.js';
import { oneOf, useList, useView } from '../lists/view.js';
import { Opener } from '../parts/dialog.js';
import { Download } from '../parts/download.js';
import { Empty, Loaded } from '../parts/feedback.js';
import { PageHead } from '../parts/layout.js';
import { BulkEdit } from './bulk-edit.js';
import { classes, Filters, statuses } from './filters.js';
import { Launch } from './launch.js';
import { columns, ProductTable } from './table.js';
import { Totals, TotalsExplained } from './totals.js';

/**
 * @typedef {object} Overview
 * @property {number} products
 * @property {import('./totals.js').Figures | null} figures
 * @property {string[]} groups
 * @property {string[]} suppliers
 * @property {number} total
 * @property {import('./table.js').ProductRow[]} rows
 */

/** @param {{ query: import('../lists/view.js').View }} props */
export function Page({ query }) {
  const [view, change] = useView({
    search: query.search,
    status: oneOf(query.status, Object.keys(statuses)),
    group: query.group,
    supplier: query.supplier,
    abc: oneOf(query.abc, classes),
    sort: oneOf(query.sort, sortsOf(columns)),
    offset: query.offset,
  });
  const [ticked, setTicked] = useState([]);
  const overview = useList('/ui/products', view);
  const controls = { view, change };
  const filter = { ...view, sort: undefined, offset: undefined };
  const scope = Object.values(filter).some(Boolean) ? 'the products that match the filter' : 'all products';
  const actions = html`
    <div class="row">
      <${Opener} label="Launch a product…" kind="" dialog=${Launch} />
      <${Download} scope=${filter} about="The policies in force for ${scope}." />
    </div>`;

  /** @param {Overview} data */
  const show = data => (data.products === 0 ? html`<${NoProducts} />` : html`
    ${data.figures && html`<${Totals} ...${data.figures} />`}
    <section class="card" aria-label="Product list" aria-busy=${overview.loading}>
      <${Filters} overview=${data} ...${controls} />
      <${BulkEdit} ticked=${ticked} onTicked=${setTicked} filter=${filter} matching=${overview.loading ? null : data.total}
        onDone=${overview.reload} />
      ${data.total === 0 ? html`<p class="muted none" role="status">No product matches.</p>` : html`
        <${ProductTable} rows=${data.rows} ticked=${ticked} onTicked=${setTicked} ...${controls} />
        <${Pager} total=${data.total} thing="product" ...${controls} />`}
      ${data.figures && html`<${TotalsExplained} ...${data.figures} />`}
    </section>`);
  return html`
    <${PageHead} title="Products" actions=${overview.data?.figures && actions}>
      What each product sells, costs and serves under its reorder levels.
    <//>
    <${Loaded} from=${overview} show=${show} />`;
}

const NoProducts = () => html`
  <${Empty} title="No products yet" action=${html`<a class="button primary" href="/start">Plan from a sales file</a>`}>
    A spreadsheet of past sales and a few costs are all that a plan needs.
  <//>`;
