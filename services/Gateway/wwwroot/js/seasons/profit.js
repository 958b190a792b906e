import { percent, units, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Card } from '../parts/layout.js';

export function Profit({ outcome, expected }) {
  const { p5, p25, median, p75, p95 } = outcome.profitRange;
  const at = value => (p95 > p5 ? 100 * (value - p5) / (p95 - p5) : 50);
  const fact = (label, value) => html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  return html`
    <${Card} title="Profit" about="Net of both orders, over ${whole(outcome.runs)} simulated seasons.">
      <p><span class="advice">${whole(expected)}</span> <span class="muted">expected</span></p>
      <figure class="chart">
        <div class="range" aria-hidden="true">
          <i class="half" style=${{ left: `${at(p25)}%`, right: `${100 - at(p75)}%` }}></i>
          <i class="middle" style=${{ left: `${at(median)}%` }}></i>
        </div>
        <div class="range-ends">
          <p><b>${whole(p5)}</b><span class="hint">1 season in 20 is worse</span></p>
          <p><b>${whole(p95)}</b><span class="hint">1 in 20 is better</span></p>
        </div>
      </figure>
      <dl class="facts">
        ${fact(html`<i class="key plan"></i>Half of all seasons`, `${whole(p25)} to ${whole(p75)}`)}
        ${fact('Chance of a loss', percent(outcome.chanceOfLoss))}
        ${fact('Premium demand served', percent(outcome.fillRate.premium))}
        ${fact('Standard demand served', percent(outcome.fillRate.standard))}
        ${fact('Premium units sold as standard', units(outcome.unitsSubstituted))}
      </dl>
    <//>`;
}
