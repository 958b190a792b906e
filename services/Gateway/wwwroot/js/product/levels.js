import { percent, units, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { locationsOf } from './locations.js';
import { OverrideMark } from './overrides.js';
import { Review } from './review.js';

export function Levels({ id, summary, network, result, demand, period, overrides, missedTargets, onChange }) {
  const { reorderPoint, orderUpTo } = result.policy.warehouse ?? {};
  const demands = network.warehouse ? [demand.reduce((sum, mean) => sum + mean), ...demand] : demand;
  const pairs = new Map(result.pairs?.map(pair => [pair.id, pair]));
  const missed = new Set(missedTargets.map(miss => miss.store));
  const [warehouse] = result.locations;
  const passesThrough = warehouse.orders > 0 && warehouse.onHand < 0.01 * demands[0];
  const locations = locationsOf(network, result.policy);
  const rule = `Once a ${period}, a store counts what it has and what is on its way${network.lostSales ? '' : ', less backorders'}. `
    + 'At or below the first level, it orders up to the second.'
    + (locations.some(({ terms }) => terms.casePack || terms.minimumOrder) ? ' Orders are then raised to the minimum and to whole packs.' : '');
  return html`
    <${Card} title="Reorder levels" about=${rule}>
      <${Table} label="Levels by location" kind="tall" head=${['Location', 'Reorder at', 'Order up to', `Demand a ${period}`, 'Mean stock', 'Fill rate']}>
        ${locations.map(({ store, name, levels }, index) => html`
          <tr>
            <th scope="row"><bdi>${name}</bdi>${store === undefined && html` <${Badge} tone="info">Counts all stock<//>`}
              ${pairs.get(store)?.standsAlone === false && html` <${Badge} tone="warning">Not for use alone<//>`}
              ${pairs.get(store)?.topsUp && html`<br /><small class="muted">Top up to ${whole(levels.orderUpTo)} every ${period}</small>`}
              ${levels.maximumOrder && html`<br /><small class="muted">At most ${whole(levels.maximumOrder)} an order</small>`}
              <${OverrideMark} id=${id} location=${{ store, name, levels }} overrides=${overrides}
                onChange=${onChange} />
            </th>
            <td class="strong">${whole(levels.reorderPoint)}</td>
            <td class="strong">${whole(levels.orderUpTo)}</td>
            <td>${units(demands[index])}</td>
            <td>${units(result.locations[index].onHand)}</td>
            <td class=${missed.has(store) ? 'bad' : ''}>${percent(result.locations[index].fillRate)}</td>
          </tr>`)}
      <//>
      <${Review} review=${result.review} supplier=${summary?.supplier} period=${period} />
      <p class="hint">To override a location, type its levels under “What if?”. The others are planned around it.</p>
      ${result.pairs?.some(pair => !pair.standsAlone) && html`
        <p class="hint">
          Levels that are not for use alone are right only beside a warehouse that orders as planned, and often ships less than is asked for.
          As a min/max rule with a warehouse that always delivers, they cost over 5% more than they need to.
        </p>`}
      ${network.warehouse && html`<p class="aside">
        <b>The warehouse counts the whole network.</b> Add its own stock, its open orders and every store's count.
        When that sum is ${whole(reorderPoint)} or less, it orders enough to reach ${whole(orderUpTo)}.
        Do not compare these two levels with its shelves alone.
        ${passesThrough && " In this plan it keeps next to no stock: each delivery goes straight on, and the stores' levels decide how it is shared."}
        ${result.policy.rationing === 'byNeed' && ' These figures hold only if it rations scarce stock by need.'}
        ${result.policy.rationing === 'marginal' && ' These figures hold only if it sends each scarce unit where it saves most.'}
      </p>`}
    <//>`;
}
