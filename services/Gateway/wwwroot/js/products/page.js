import { amount, count, percent, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Download } from '../parts/download.js';
import { Empty, Loaded } from '../parts/feedback.js';
import { PageHead, Stats } from '../parts/layout.js';
import { useStalls } from '../parts/stalls.js';
import { ProductTable, sorts } from './table.js';

const PageSize = 50;
const TypingMilliseconds = 150;

const statuses = { planning: 'being planned', failed: 'failed' };

export function Page({ query }) {
  const [view, setView] = useState({
    search: query.search ?? '',
    sort: sorts.includes(query.sort) ? query.sort : 'product',
    status: Object.hasOwn(statuses, query.status) ? query.status : undefined,
    offset: Math.max(0, parseInt(query.offset) || 0),
  });
  const stalled = useStalls()?.products ?? 0;
  const overview = useData(address('/ui/products', { ...view, limit: PageSize }), { live: notification => 'product' in notification, version: stalled });

  function change(part) {
    const next = { ...view, offset: 0, ...part };
    // Kept in the address, so that coming back from a product finds the list as it was.
    history.replaceState(null, '', address('/products', next));
    setView(next);
  }
  useEffect(() => {
    if (overview.data?.products === 0 && location.pathname === '/') location.replace('/start');
  }, [overview.data]);

  const about = view.search ? `The policies in force for the products that match “${view.search}”.` : 'The policies in force for all products.';
  return html`
    <${PageHead} title="Products" actions=${overview.data?.figures && html`<${Download} scope=${{ search: view.search }} about=${about} />`}>
      When the warehouse and each store should reorder, planned again whenever new sales arrive.
    <//>
    <${Loaded} from=${overview} show=${data => (data.products === 0 ? html`<${NoProducts} />` : html`
      ${data.figures && html`<${Totals} products=${data.products} ...${data.figures} />`}
      <section class="card" aria-label="Product list" aria-busy=${overview.loading}>
        <div class="row">
          <${Search} search=${view.search} onSearch=${search => change({ search })} />
          ${Object.entries(statuses).map(([status, words]) => (data[status] > 0 || view.status === status) && html`
            <button class="small" aria-pressed=${view.status === status} onClick=${() => change({ status: view.status === status ? undefined : status })}>
              ${whole(data[status])} ${words}
            </button>`)}
        </div>
        ${data.page.total === 0
          ? html`<p class="muted none" role="status">No product matches.</p>`
          : html`
            <${ProductTable} rows=${data.page.products} sort=${view.sort} onSort=${sort => change({ sort })} />
            <${Pager} offset=${view.offset} total=${data.page.total} onOffset=${offset => change({ offset })} />`}
      </section>`)} />`;
}

const NoProducts = () => html`
  <${Empty} title="No products yet" action=${html`<a class="button primary" href="/start">Plan from a sales file</a>`}>
    A spreadsheet of past sales and a few costs are all that a plan needs.
  <//>`;

const Totals = ({ products, cost, textbookCost, saving, gap, unbounded, lowestFillRate }) => html`
  <${Stats} figures=${[
    { label: 'Cost a period', value: amount(cost), note: `For ${count(products, 'product')}: holding, ordering and shortages` },
    { label: 'Saving', value: percent(saving), good: saving > 0, note: `On the textbook's safety-stock rule, which costs ${amount(textbookCost)}` },
    {
      label: 'Gap',
      value: percent(gap),
      note: gap === null ? 'No lower bound is proven for these products'
        : `Proven: no other policy can save more than this${unbounded > 0 ? `, leaving out ${whole(unbounded)} with no bound` : ''}`,
    },
    { label: 'Lowest fill rate', value: percent(lowestFillRate), note: 'Share of demand served straight from the shelf' },
  ]} />`;

function Search({ search, onSearch }) {
  const [text, setText] = useState(search);
  useEffect(() => {
    const timer = setTimeout(() => text.trim() !== search && onSearch(text.trim()), TypingMilliseconds);
    return () => clearTimeout(timer);
  }, [text]);
  return html`<input class="search" type="search" aria-label="Search products" placeholder="Search products" value=${text} onInput=${event => setText(event.target.value)} />`;
}

function Pager({ offset, total, onOffset }) {
  const turn = (label, to, possible) => html`<button class="small" aria-disabled=${!possible} onClick=${() => possible && onOffset(to)}>${label}</button>`;
  const paged = total > PageSize || offset > 0;
  return html`
    <div class="row">
      <p class="hint grow" role="status">${paged ? `${whole(Math.min(offset + 1, total))} to ${whole(Math.min(offset + PageSize, total))} of ${whole(total)}` : count(total, 'product')}</p>
      ${paged && [turn('Previous', Math.max(0, offset - PageSize), offset > 0), turn('Next', offset + PageSize, offset + PageSize < total)]}
    </div>`;
}
