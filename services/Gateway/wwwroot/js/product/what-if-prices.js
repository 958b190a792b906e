// @ts-check
import { amount, percent, signed, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';
import { Table } from '../parts/layout.js';
import { MissedTargets } from './missed-targets.js';

/** @typedef {import('./overrides.js').Levels} Levels */
/** @typedef {{ id: string, fillRate: number, target: number, missesTarget: boolean }} StoreService */
/**
 * @typedef {object} Priced
 * @property {{ warehouse: Levels | null, stores: (Levels & { id: string })[] }} policy
 * @property {{ mean: number, halfWidth95: number }} cost
 * @property {number} purchases
 * @property {number} fillRate
 * @property {StoreService[]} stores
 */
/** @typedef {{ now: Priced | null, unplanned: Priced | null, committed: Priced, demandChange: number }} Answer */

/** @param {Priced} priced */
const runningCost = priced => priced.cost.mean - priced.purchases;

/** @param {Priced} priced */
const missedIn = priced => priced.stores.filter(store => store.missesTarget).map(store => ({ ...store, store: store.id }));

/** @param {Answer & { outdated: boolean, period: string }} props */
export function WhatIfPrices({ now, unplanned, committed, demandChange, outdated, period }) {
  const option = (/** @type {string} */ title, /** @type {Priced | null} */ priced) =>
    priced && html`<${Option} title=${title} priced=${priced} now=${now} period=${period} />`;
  return html`
    <div class="stack tight" role="status" aria-label="Prices">
      <dl class="stats inset">
        ${option('As it is now', now)}
        ${option('As typed, with nothing planned anew', unplanned)}
        ${option('Once committed and planned', committed)}
      </dl>
      <${MissedTargets} missed=${missedIn(committed)} verb="would be missed" />
      ${committed.purchases > 0 && html`<p class="hint">These costs leave out the purchase of the units.</p>`}
      ${Math.abs(demandChange) >= 0.01 && html`
        <p class="hint">
          These lead times reach into other ${period}s, so the demand to plan for moves
          by ${signed(demandChange, percent)}. Part of the difference in cost is that.
        </p>`}
      ${outdated && html`
        <p class="hint">The product has been planned again since. See the price again before you commit.</p>`}
    </div>
    <${Locations} now=${now} committed=${committed} />`;
}

/** @param {{ title: string, priced: Priced, now: Priced | null, period: string }} props */
function Option({ title, priced, now, period }) {
  const change = now && now !== priced && runningCost(now) > 0 ? runningCost(priced) / runningCost(now) - 1 : null;
  const misses = missedIn(priced).length > 0;
  const tone = change !== null && change > 0 ? 'bad' : misses || change === 0 ? 'muted' : 'good';
  return html`
    <div>
      <dt>${title}</dt>
      <dd class="value">
        ${amount(runningCost(priced))}${change !== null && html` <small class=${tone}>${signed(change, percent)}</small>`}
      </dd>
      <dd class="muted">
        ± ${amount(priced.cost.halfWidth95)} a ${period} · fill rate ${percent(priced.fillRate)}
        ${misses && html` <${Badge} tone="bad">Misses a target<//>`}
      </dd>
    </div>`;
}

/** @param {Priced | null} priced */
function locationsIn(priced) {
  const levels = new Map(priced?.policy.stores.map(store => [store.id, store]));
  /** @type {Map<string | null, { levels?: Levels, service?: StoreService }>} */
  const locations = new Map(priced?.policy.warehouse ? [[null, { levels: priced.policy.warehouse }]] : []);
  for (const service of priced?.stores ?? []) locations.set(service.id, { levels: levels.get(service.id), service });
  return locations;
}

/** @param {{ now: Priced | null, committed: Priced }} props */
function Locations({ now, committed }) {
  const before = locationsIn(now);
  const hasTargets = committed.stores.some(store => store.target !== null);
  const head = ['Location', 'Reorder at', 'Order up to', 'Fill rate now', 'Fill rate after'];
  if (hasTargets) head.push('Target');
  /** @param {number | undefined} from @param {number | undefined} to */
  const move = (from, to) => html`
    <td>${from !== to && html`<span class="muted">${whole(from)} → </span>`}<b>${whole(to)}</b></td>`;
  return html`
    <${Table} label="Each location once committed" kind="tall" head=${head}>
      ${[...locationsIn(committed)].map(([store, { levels, service }]) => html`
        <tr>
          <th scope="row"><bdi>${store ?? 'Warehouse'}</bdi></th>
          ${move(before.get(store)?.levels?.reorderPoint, levels?.reorderPoint)}
          ${move(before.get(store)?.levels?.orderUpTo, levels?.orderUpTo)}
          <td>${percent(before.get(store)?.service?.fillRate)}</td>
          <td class="strong">
            ${service?.missesTarget && html`<${Badge} tone="bad">Missed<//> `}${percent(service?.fillRate)}
          </td>
          ${hasTargets && html`<td>${percent(service?.target)}</td>`}
        </tr>`)}
    <//>`;
}
