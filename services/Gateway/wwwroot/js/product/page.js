import { amount, count, percent } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { Download } from '../parts/download.js';
import { Loaded, Notice, Working } from '../parts/feedback.js';
import { PageHead, Stats } from '../parts/layout.js';
import { Ago } from '../parts/names.js';
import { Backtest } from './backtest.js';
import { Costs } from './costs.js';
import { HandLevels } from './hand-levels.js';
import { Levels } from './levels.js';
import { Sales } from './sales.js';
import { Stock } from './stock.js';
import { Versions } from './versions.js';
import { WhatIf } from './what-if.js';

/** Below this fill rate, a saving should not be taken at its word. */
const PoorFillRate = 0.5;

export function Page({ query: { id = '' } }) {
  const product = useData(`/ui/product?${new URLSearchParams({ id })}`, { live: notification => notification.product === id });
  const { summary, result } = product.data ?? {};
  return html`
    <${PageHead} title=${id || 'Product'} parent=${{ href: '/products', label: 'Products' }}
      actions=${result && html`<${Download} scope=${{ id }} about="The policy in force for this product." />`}>
      ${summary?.policy && html`
        ${count(summary.stores, 'store')} · Version ${summary.policy.version}, published <${Ago} time=${summary.policy.changedAt} /> · Last checked <${Ago} time=${summary.policy.checkedAt} />`}
    <//>
    <${Loaded} from=${product} show=${data => html`
      ${data.summary?.status === 'failed' && html`
        <${Notice} tone="bad"><p><b>It could not be planned.</b> ${data.summary.problem} ${data.result && 'The policy below stays in force.'}</p><//>`}
      ${data.summary?.status === 'planning' && html`<${Notice}><${Working}>Planning on the latest lead times and costs. This page will update by itself.<//><//>`}
      ${data.result && html`<${Plan} id=${id} product=${data} onCommit=${product.reload} />`}`} />`;
}

function Plan({ id, product, onCommit }) {
  const { result, period } = product;
  // Changes with every round, whether or not that published a version.
  const round = product.summary.policy?.checkedAt;
  return html`
    <${Stats} figures=${[
      { label: `Cost a ${period}`, value: amount(result.cost.mean), note: `± ${amount(result.cost.halfWidth95)}, on the latest forecast` },
      { label: 'Saving', value: percent(result.saving), good: result.saving > 0, note: "On the textbook's safety-stock rule" },
      { label: 'Gap', value: percent(result.gap), note: result.gap === null ? 'No lower bound is proven' : 'No other policy can save more' },
      { label: 'Fill rate', value: percent(result.fillRate), note: 'Demand served straight from the shelf' },
    ]} />
    ${product.setByHand && html`<${HandLevels} id=${id} onChange=${onCommit} />`}
    ${!product.setByHand && result.fillRate < PoorFillRate && product.network.stores.some(store => !store.fillRateTarget) && html`
      <${Notice} tone="warning">
        <p>
          <b>At these costs, running short is cheaper than keeping this product in stock.</b> If a shortage hurts more than that, try a higher shortage cost under “What if?”.
        </p>
      <//>`}
    <div class="columns wide-first">
      <${Levels} ...${product} />
      <${Costs} ...${product} />
    </div>
    <div class="columns">
      <${Sales} id=${id} round=${round} ...${product} />
      <${Stock} id=${id} round=${round} ...${product} />
    </div>
    <${WhatIf} id=${id} round=${round} onCommit=${onCommit} ...${product} />
    <div class="columns">
      <${Backtest} id=${id} ...${product} />
      <${Versions} id=${id} ...${product} />
    </div>`;
}
