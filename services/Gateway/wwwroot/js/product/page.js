import { LifeCycles } from '../forecast/life-cycles.js';
import { ForecastSection, useForecast } from '../forecast/section.js';
import { amount, count, percent, units } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { Download } from '../parts/download.js';
import { Loaded, Notice, Working } from '../parts/feedback.js';
import { PageHead, Stats } from '../parts/layout.js';
import { Ago, SubjectLink } from '../parts/names.js';
import { Backtest } from './backtest.js';
import { Costs } from './costs.js';
import { Findings } from './findings.js';
import { HandLevels } from './hand-levels.js';
import { Levels } from './levels.js';
import { DeleteProduct, LifeButton } from './life.js';
import { MissedTargets } from './missed-targets.js';
import { TodaysOrders } from './orders.js';
import { Projection } from './projection.js';
import { Stock } from './stock.js';
import { Terms } from './terms.js';
import { Versions } from './versions.js';
import { WhatIf } from './what-if.js';

/** Below this fill rate, a saving should not be taken at its word. */
const PoorFillRate = 0.5;

export function Page({ query: { id = '' } }) {
  const product = useData(`/ui/product?${new URLSearchParams({ id })}`, { live: notification => notification.product === id });
  const { summary, plan, ended } = product.data ?? {};
  const actions = product.data && html`
    <div class="row">
      ${plan && html`<${Download} scope=${{ id }} about="The policy in force for this product." />`}
      <${LifeButton} request=${{ action: ended ? 'reopen' : 'end', product: id }} onChange=${product.reload}>
        ${ended ? 'Reopen' : 'End this product'}
      <//>
      <${DeleteProduct} id=${id} />
    </div>`;
  return html`
    <${PageHead} title=${id || 'Product'} parent=${{ href: '/products', label: 'Products' }} actions=${actions}>
      ${summary?.policy && html`
        ${summary.supplier && html`From <${SubjectLink} kind="supplier" id=${summary.supplier} /> · `}
        ${count(summary.stores, 'store')} · Version ${summary.policy.version}, published <${Ago} time=${summary.policy.changedAt} /> · Last checked <${Ago} time=${summary.policy.checkedAt} />`}
    <//>
    <${Loaded} from=${product} show=${data => html`<${Product} id=${id} data=${data} onChange=${product.reload} />`} />`;
}

function Product({ id, data, onChange }) {
  const { summary, plan, ended } = data;
  const forecast = useForecast(id, data);
  const stores = plan?.network.stores.map(store => store.id) ?? [];
  const lives = forecast.data?.fitted && html`
    <${LifeCycles} id=${id} lives=${forecast.data.lifeCycles} stores=${stores} onChange=${onChange} />`;
  const isPastEnd = !ended && summary?.status === 'ended';
  return html`
    ${summary?.status === 'failed' && html`
      <${Notice} tone="bad"><p><b>It could not be planned.</b> ${summary.problem} ${plan && 'The policy below stays in force.'}</p><//>`}
    ${summary?.status === 'planning' && html`
      <${Notice}><${Working}>Planning on the latest changes. This page will update by itself.<//><//>`}
    ${ended && html`
      <${Notice}><p><b>This product has ended.</b> It keeps its data, but is not planned and gets no orders.</p><//>`}
    ${isPastEnd && html`
      <${Notice}>
        <p><b>Its last ${data.period} on sale has passed.</b> To sell it again, change that under “Start and end”.</p>
      <//>`}
    ${data.hasHandPolicy && html`<${HandLevels} id=${id} applies=${plan?.setByHand} onChange=${onChange} />`}
    ${!ended && html`<${Findings} id=${id} findings=${data.findings} onChange=${onChange} />`}
    ${plan
      ? html`
        <${Plan} ...${data} ...${plan} id=${id} ended=${ended || isPastEnd} forecast=${forecast} lives=${lives}
          version=${data} onChange=${onChange} />`
      : html`${lives}${!ended && html`<${Terms} id=${id} period=${data.period} version=${data} onChange=${onChange} />`}`}`;
}

function Plan(product) {
  const { result, period, purchases, missedTargets, ended, orders } = product;
  const misses = missedTargets.length > 0;
  const isAllPlanned = !product.setByHand && product.overrides.length === 0;
  const stock = result.locations.reduce((sum, location) => sum + location.onHand, 0);
  const demand = product.demand.reduce((sum, mean) => sum + mean);
  return html`
    <${Stats} figures=${[
      {
        label: `Cost a ${period}`,
        value: amount(result.cost.mean - purchases),
        note: `± ${amount(result.cost.halfWidth95)}, ${purchases > 0 ? 'without purchases' : 'on the latest forecast'}`,
      },
      {
        label: 'Saving',
        value: percent(result.saving),
        good: result.saving > 0 && !misses,
        note: misses ? 'But a fill-rate target is missed' : "On the textbook's safety-stock rule",
      },
      { label: 'Fill rate', value: percent(result.fillRate), note: 'Demand served straight from the shelf' },
      { label: 'Mean stock', value: units(stock), note: demand > 0 && `${units(stock / demand)} ${period}s of cover` },
    ]} />
    <${MissedTargets} missed=${missedTargets} verb="is missed" />
    ${isAllPlanned && result.fillRate < PoorFillRate && product.network.stores.some(store => !store.fillRateTarget) && html`
      <${Notice} tone="warning">
        <p>
          <b>At these costs, running short is cheaper than keeping this product in stock.</b> If a shortage hurts more than that, try a higher shortage cost under “What if?”.
        </p>
      <//>`}
    ${!ended && html`<${TodaysOrders} ...${product} />`}
    <${Loaded} from=${product.forecast}
      show=${forecast => html`<${ForecastSection} ...${product} forecast=${forecast} />`} />
    <div class="columns wide-first">
      <${Levels} ...${product} />
      <${Costs} ...${product} />
    </div>
    <div class=${product.lives ? 'columns wide-first' : 'fill'}>
      <${!ended && orders?.lines.length > 0 ? Projection : Stock} ...${product} />
      ${product.lives}
    </div>
    ${!ended && html`<${Terms} ...${product} />`}
    ${!ended && html`<${WhatIf} ...${product} />`}
    <div class="columns">
      <${Backtest} ...${product} />
      <${Versions} ...${product} />
    </div>`;
}
