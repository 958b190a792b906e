import { amount, percent } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Card } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';

const causes = { holding: 'Holding stock', ordering: 'Placing orders', shortage: 'Shortages' };

/** The textbook's cost, the plan's and the lower bound on one scale, and what the plan's is made of. */
export function Costs({ summary, result, period, purchases, textbookPurchases, missedTargets }) {
  const { noBoundReason, costSplit } = result;
  const [cost, textbook] = [result.cost.mean - purchases, result.textbook.cost.mean - textbookPurchases];
  const lowerBound = result.lowerBound === null ? null : Math.max(0, result.lowerBound - purchases);
  const saves = textbook > cost && missedTargets.length === 0;
  const width = value => `${Math.max(0, 100 * value / (Math.max(cost, textbook, lowerBound) || 1))}%`;
  const bar = (label, value, colour) => html`
    <div class="bar">
      <dt>${label}</dt>
      <dd class="strong">${amount(value)}</dd>
      <dd class="track" aria-hidden="true">
        <i class=${colour} style=${{ width: width(value) }}></i>
        ${colour === 'plan' && saves && html`<i class="saved" style=${{ width: width(textbook - cost) }}></i>`}
        ${lowerBound !== null && html`<i class="floor" style=${{ left: width(lowerBound) }}></i>`}
      </dd>
    </div>`;
  const parts = Object.entries(causes);

  return html`
    <${Card} title="How good is this plan?"
      about="Cost a ${period}${purchases > 0 ? `, without purchases of ${amount(purchases)}` : ''}.">
      <dl class="bars">
        ${bar('Textbook rule', textbook, 'other')}
        ${bar(html`This plan${saves && html` <span class="good">saves ${amount(textbook - cost)}</span>`}`, cost, 'plan')}
        ${lowerBound !== null && bar('No plan can cost less than', lowerBound, 'faint')}
      </dl>
      ${result.joint && summary?.supplier && html`
        <p class="hint">
          It shares its supplier's orders, so the gap to the least possible cost is that of all products
          of <${SubjectLink} kind="supplier" id=${summary.supplier} /> together.
        </p>`}
      <p class="hint">The textbook rule gives each location a safety stock and an economic order quantity.</p>
      <div class="split-up">
        <h3>Where the cost goes</h3>
        <div class="split" aria-hidden="true">
          ${parts.map(([cause]) => costSplit[cause] > 0 && html`<i class=${cause} style=${{ flexGrow: 100 * costSplit[cause] / cost }}></i>`)}
        </div>
        <dl class="facts">
          ${parts.map(([cause, label]) => html`
            <div><dt><i class="key ${cause}"></i>${label}</dt><dd>${amount(costSplit[cause])}</dd><dd class="muted share">${percent(costSplit[cause] / cost || 0)}</dd></div>`)}
        </dl>
      </div>
      <details>
        <summary>How this is known</summary>
        <p class="hint">
          ${lowerBound === null
            ? `There is no lower bound. ${noBoundReason}`
            : 'The dashed line is a proven lower bound on the cost of any policy. '
              + `This plan lies ${amount(Math.max(0, cost - lowerBound))} above it.`}
          ${result.policy.warehouse
            && " The warehouse's levels apply to its echelon position: all stock in the network and on order."}
        </p>
      </details>
    <//>`;
}
