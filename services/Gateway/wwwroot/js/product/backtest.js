import { amount, count, percent, units } from '../lib/format.js';
import { address } from '../lib/http.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Failure } from '../parts/feedback.js';
import { Select } from '../parts/forms.js';
import { Card, Table } from '../parts/layout.js';
import { TimeChart } from '../parts/time-chart.js';
import { ForecastAccuracy } from './accuracy.js';
import { JobProgress, useJob } from './job.js';

/** A larger product takes long enough that it should be asked for. */
const MostStoresUnasked = 12;

const steps = ['forecast', 'replay'];

const methods = [
  { method: 'optimized', label: 'This planner', colour: 'plan' },
  { method: 'levels', label: 'Its levels alone', colour: 'plan', dashed: true },
  { method: 'textbook', label: 'Textbook rule', colour: 'other' },
  { method: 'textbookSameForecast', label: 'Textbook rule, our forecast', colour: 'other', dashed: true },
];

export function Backtest({ id, network, period }) {
  const [holdout, setHoldout] = useState(26);
  const backtest = useJob(periods => ({ url: address('/ui/product/backtest', { id, holdout: periods }) }));
  const run = (periods = holdout) => {
    setHoldout(periods);
    backtest.run(periods);
  };
  useEffect(() => {
    if (network.stores.length <= MostStoresUnasked) run();
  }, []);

  const { busy, error, result } = backtest;
  return html`
    <${Card} title="Backtest" about="Your actual sales, replayed without hindsight. Costs leave out purchases."
      actions=${html`<${Select} class="small" aria-label="Periods to replay" value=${holdout} onChange=${run} options=${[13, 26, 52].map(periods => [periods, count(periods, period)])} />`}>
      ${busy ? html`<div class="placeholder"><${JobProgress} progress=${backtest.progress} steps=${steps} /></div>`
        : error ? html`<${Failure} error=${error} retry=${run} />`
        : !result ? html`<div class="placeholder"><button onClick=${() => run()}>Run the backtest</button></div>`
        : result.unavailable ? html`<p class="muted none">${result.unavailable}</p>`
        : html`<${Outcome} result=${result} period=${period} hasTargets=${network.stores.some(store => store.fillRateTarget)} />`}
    <//>`;
}

function Outcome({ result, period, hasTargets }) {
  const saving = result.methods.textbook.atEqualFillRate?.saving;
  const verdict = `${percent(Math.abs(saving))} ${saving >= 0 ? 'less' : 'more'}`;
  const fillRate = percent(result.methods.optimized.fillRate);
  const isGood = saving > 0 && !result.missesTarget;
  const span = count(result.periods.length, period);
  return html`
    ${saving === undefined
      ? html`<p>Over the last ${span}, it would have served ${fillRate} of demand. No safety stock brings the textbook rule to the same, so read each cost beside its fill rate.</p>`
      : html`
        <p>
          Over the last ${span}, it would have cost <b class=${isGood ? 'good' : ''}>${verdict}</b> than the textbook rule
          on a moving average, at the same ${fillRate} fill rate.
        </p>`}
    ${result.missesTarget && html`<p class="bad">That is below the fill-rate target.</p>`}
    <${TimeChart} format=${amount} periods=${result.periods} description="Cost so far over ${span}. The table below has the totals."
      lines=${methods.map(line => ({ ...line, values: runningTotal(result.methods[line.method].costByPeriod) }))} />
    <${Table} label="Backtest totals" head=${['Method', 'Cost', 'Fill rate', 'Mean stock']}>
      ${methods.map(({ method, label }) => html`
        <tr><th scope="row">${label}</th><td>${amount(result.methods[method].cost)}</td><td>${percent(result.methods[method].fillRate)}</td><td>${units(result.methods[method].meanStock)}</td></tr>`)}
    <//>
    <p class="hint">
      Levels were set anew every ${result.replanEvery === 1 ? period : count(result.replanEvery, period)}. One product over a short time is a small sample, so chance plays a part.
      ${hasTargets && ' Under a fill-rate target a shortage costs nothing, so read each cost beside its fill rate.'}
    </p>
    <${ForecastAccuracy} accuracy=${result.accuracy} period=${period} />`;
}

function runningTotal(costs) {
  let total = 0;
  return costs.map(cost => (total += cost));
}
