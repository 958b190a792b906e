import { amount, percent, signed, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Table } from '../parts/layout.js';
import { locationsOf } from './locations.js';

/** The answer to a what-if. `replanned` is null where only levels were changed. */
export function WhatIfPrices({ now, changed, replanned, demandChange, outdated, network, period, commit }) {
  const option = (title, { cost, fillRate }, isNow) => html`
    <div>
      <dt>${title}</dt>
      <dd class="value">
        ${amount(cost.mean)}
        ${!isNow && now.cost.mean > 0 && html` <small class=${cost.mean < now.cost.mean ? 'good' : 'bad'}>${signed(cost.mean / now.cost.mean - 1, percent)}</small>`}
      </dd>
      <dd class="muted">± ${amount(cost.halfWidth95)} a ${period} · fill rate ${percent(fillRate)}</dd>
    </div>`;
  const commitButton = label => html`
    <button class="primary" aria-disabled=${Boolean(commit.busy)} onClick=${() => commit.busy || commit.run()}>${label}</button>`;
  return html`
    <div class="stack tight" role="status" aria-label="Prices">
      <dl class="stats inset">
        ${option('As it is now', now, true)}
        ${option('As typed above', changed)}
        ${replanned && option('With levels planned for the change', replanned)}
      </dl>
      ${Math.abs(demandChange) >= 0.01 && html`
        <p class="hint">These lead times reach into other ${period}s, so the demand to plan for moves by ${signed(demandChange, percent)}. Part of the difference in cost is that.</p>`}
      ${outdated && html`<p class="hint">The forecast has been updated since. See the price again for the latest figures.</p>`}
    </div>
    ${replanned
      ? html`
        <details>
          <summary>The levels planned for the change</summary>
          <${Moves} before=${locationsOf(network, now.policy)} after=${locationsOf(network, replanned.policy)} />
        </details>
        <div class="row">
          ${commitButton('Commit the lead times and costs')}
          <p class="hint">Levels that you typed with them are not kept.</p>
        </div>`
      : html`
        <div class="row">
          ${commitButton('Put these levels in force')}
          <p class="hint">They then stay, whatever the sales, until you hand them back.</p>
        </div>`}`;
}

function Moves({ before, after }) {
  const move = (from, to) => html`<td>${from !== to && html`<span class="muted">${whole(from)} → </span>`}<b>${whole(to)}</b></td>`;
  return html`
    <${Table} label="Levels planned for the change" kind="tall narrow" head=${['Location', 'Reorder at', 'Order up to']}>
      ${after.map(({ name, levels }, index) => levels && html`
        <tr>
          <th scope="row"><bdi>${name}</bdi></th>
          ${['reorderPoint', 'orderUpTo'].map(level => move(before[index].levels?.[level], levels[level]))}
        </tr>`)}
    <//>`;
}
