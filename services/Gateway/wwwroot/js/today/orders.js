// @ts-check
import { count, day, whole } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { address } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Loaded, Notice, Working } from '../parts/feedback.js';
import { Card } from '../parts/layout.js';
import { Decided, useDeciding } from './deciding.js';
import { OrderDownload } from './order-download.js';
import { OrderGroups, choicesOf, sizeInWords } from './order-groups.js';
import { OrderLines } from './order-lines.js';

/**
 * @typedef {import('./order-list.js').OrderList} OrderList
 * @typedef {import('./order-list.js').Scope & { offset: number }} View
 */

const PageSize = 25;

/** A Gateway may hear late of what another one wrote, and no notification tells of that. */
const PollMilliseconds = 10_000;

const views = { supplier: 'By supplier', store: 'By store' };

/** @param {{ query: Record<string, string>, version: number }} props */
export function Orders({ query, version }) {
  const [view, setView] = useState({ by: query.by === 'store' ? 'store' : 'supplier', group: query.group, offset: 0 });
  const url = address('/ui/orders', { ...view, limit: PageSize });
  const orders = useData(url, { live: () => true, every: PollMilliseconds, version });
  const deciding = useDeciding({ by: view.by, group: view.group }, orders.reload);
  const period = useData('/ui/period', { version }).data?.period ?? 'period';

  /** @param {Partial<View>} part */
  function change(part) {
    const next = { ...view, offset: 0, ...part };
    // Kept in the address, so that coming back from a product finds the list as it was.
    history.replaceState(null, '', address('/', { by: next.by, group: next.group }));
    setView(next);
  }
  /** @type {OrderList | undefined} */
  const list = orders.data;
  const isPastEnd = !orders.loading && list?.lines.length === 0 && (view.offset > 0 || view.group !== undefined);
  useEffect(() => {
    if (isPastEnd) change(view.offset > 0 ? {} : { group: undefined });
  }, [isPastEnd, url]);

  const tabs = html`
    <span class="row" role="group" aria-label="Arrangement">
      ${Object.entries(views).map(([by, label]) => html`
        <button class="small" aria-pressed=${view.by === by} onClick=${() => change({ by, group: undefined })}>${label}</button>`)}
    </span>`;
  return html`
    <${Card} title="Orders" about=${list && basis(list, period)} actions=${Boolean(list?.counted) && tabs}>
      <${Loaded} from=${orders} show=${(/** @type {OrderList} */ data) => html`
        <${Cautions} ...${data} period=${period} />
        <${Decided} deciding=${deciding} />
        ${data.groups.length === 0
          ? html`<p class="muted none">${whyEmpty(data, view.by)}</p>`
          : html`<${List} list=${data} view=${view} busy=${orders.loading} period=${period} deciding=${deciding} onView=${change} />`}`} />
    <//>`;
}

/**
 * @param {OrderList} list
 * @param {string} period
 */
function basis({ today, stockAsOf }, period) {
  const when = today && (/^\d+$/.test(today) ? `${period} ${today}` : `the ${period} of ${day(today)}`);
  return [when && `For ${when}.`, stockAsOf && `The oldest stock figure is of ${day(stockAsOf)}.`].filter(said => said).join(' ');
}

/**
 * @param {OrderList} list
 * @param {string} by
 */
function whyEmpty({ counted, planning, withheld }, by) {
  if (planning > 0) return 'Orders appear here as the products are planned.';
  if (counted === 0) return 'Add a stock count above: a row for each product and location, with what is on hand.';
  if (withheld >= counted) return 'No order can be proposed yet.';
  return by === 'supplier' ? 'Nothing needs to be bought today.' : 'No store needs a delivery today.';
}

/** @param {OrderList & { period: string }} props */
function Cautions({ planning, products, counted, withheld, stockAge, period }) {
  const uncounted = counted > 0 && planning === 0 ? products - counted : 0;
  const missing = [
    withheld > 0 && `Orders are withheld for ${count(withheld, 'product')}.`,
    uncounted > 0 && `There is no stock count for ${count(uncounted, 'product')}.`,
  ].filter(sentence => sentence);
  return html`
    ${planning > 0 && html`<${Working}>Planning ${count(planning, 'product')}, so the list may still change.<//>`}
    ${Boolean(stockAge) && planning === 0 && html`
      <${Notice} tone="warning">
        Some stock figures are ${count(stockAge, period)} old. Add a new stock count before you accept.
      <//>`}
    ${missing.length > 0 && html`
      <${Notice} tone="warning">
        <p>${missing.join(' ')}</p>
        ${withheld > 0 && html`<a class="button small" href="/attention">See why</a>`}
      <//>`}`;
}

/**
 * @param {object} props
 * @param {OrderList} props.list
 * @param {View} props.view
 * @param {boolean} props.busy Whether the list is still that of another view.
 * @param {string} props.period
 * @param {import('./deciding.js').Deciding} props.deciding
 * @param {(part: Partial<View>) => void} props.onView
 */
function List({ list, view: { offset, ...scope }, busy, period, deciding, onView }) {
  const choices = choicesOf(list.groups, scope.by);
  const chosen = choices.find(group => group.id === scope.group) ?? choices[0];
  const open = chosen.lines - chosen.accepted;
  const working = deciding.gathering.busy || deciding.accepting.busy;
  const possible = open > 0 && !busy && !working;
  return html`
    <div class="orders" aria-busy=${busy}>
      <${OrderGroups} choices=${choices} chosen=${chosen.id} onChoose=${(/** @type {string} */ group) => onView({ group })} />
      <div class="stack tight">
        <div class="row">
          <div class="grow"><h3><bdi>${chosen.title}</bdi></h3><p class="hint">${sizeInWords(chosen)}</p></div>
          <${OrderDownload} scope=${scope} title=${chosen.title} />
          <button class="small primary" aria-disabled=${!possible} onClick=${() => possible && deciding.gathering.run(list.lines)}>
            ${working ? 'Accepting…' : open > 0 ? `Accept ${count(open, 'line')}` : 'All accepted'}
          </button>
        </div>
        <${OrderLines} lines=${list.lines} period=${period} deciding=${deciding} />
        ${list.total > PageSize && html`<${Pager} offset=${offset} total=${list.total} onView=${onView} />`}
      </div>
    </div>`;
}

/** @param {{ offset: number, total: number, onView: (part: Partial<View>) => void }} props */
function Pager({ offset, total, onView }) {
  /** @type {(label: string, to: number) => unknown} */
  const turn = (label, to) => {
    const possible = to >= 0 && to < total;
    return html`
      <button class="small" aria-disabled=${!possible} onClick=${() => possible && onView({ offset: to })}>${label}</button>`;
  };
  return html`
    <div class="row">
      <p class="hint grow" role="status">${whole(offset + 1)} to ${whole(Math.min(offset + PageSize, total))} of ${whole(total)}</p>
      ${turn('Previous', offset - PageSize)}${turn('Next', offset + PageSize)}
    </div>`;
}
