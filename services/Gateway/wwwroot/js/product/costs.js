import { amount, percent } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Card } from '../parts/layout.js';

const causes = { holding: 'Holding stock', ordering: 'Placing orders', shortage: 'Shortages', purchase: 'Buying units' };

/** The textbook's cost, the plan's and the lower bound on one scale, and what the plan's is made of. */
export function Costs({ result, period }) {
  const { lowerBound, noBoundReason, costSplit } = result;
  const [cost, textbook] = [result.cost.mean, result.textbook.cost.mean];
  const width = value => `${Math.max(0, 100 * value / (Math.max(cost, textbook, lowerBound) || 1))}%`;
  const bar = (label, value, colour) => html`
    <div class="bar">
      <dt>${label}</dt>
      <dd class="strong">${amount(value)}</dd>
      <dd class="track" aria-hidden="true">
        <i class=${colour} style=${{ width: width(value) }}></i>
        ${colour === 'plan' && textbook > cost && html`<i class="saved" style=${{ width: width(textbook - cost) }}></i>`}
        ${lowerBound !== null && html`<i class="floor" style=${{ left: width(lowerBound) }}></i>`}
      </dd>
    </div>`;
  const parts = Object.entries(causes).filter(([cause]) => cause !== 'purchase' || costSplit.purchase > 0);

  return html`
    <${Card} title="How good is this plan?" about=${lowerBound === null
      ? `Cost a ${period}. There is no lower bound. ${noBoundReason}`
      : `Cost a ${period}. It is proven that no policy of any kind can go below the dashed line.`}>
      <dl class="bars">
        ${bar('Textbook rule', textbook, 'other')}
        ${bar(html`This plan${textbook > cost && html` <span class="good">saves ${amount(textbook - cost)}</span>`}`, cost, 'plan')}
        ${lowerBound !== null && bar('Lower bound', lowerBound, 'faint')}
      </dl>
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
    <//>`;
}
