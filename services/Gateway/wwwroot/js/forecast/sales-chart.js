// @ts-check
import { count, units } from '../lib/format.js';
import { useWidth } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { TimeChart } from '../parts/time-chart.js';
import { SalesTable } from './sales-table.js';

/**
 * A past period has `sold`, and a coming one `mean`.
 * @typedef {{ name: string, sold?: number | null, odd?: number | null } & Partial<ComingPeriod>} Period
 * @typedef {import('./shapes.js').ComingPeriod} ComingPeriod
 */

/** More periods, or narrower ones, would squeeze the forecast into a sliver. */
const [MostPeriods, PixelsInPeriod] = [130, 10];

/** A smaller share of a period's units gets no bar. */
const LeastShare = 0.005;

/** @param {{ sales: import('./shapes.js').Sales, oddPeriods: string[], period: string }} props */
export function SalesChart({ sales, oddPeriods, period }) {
  const [ref, width] = useWidth();
  const all = periodsOf(sales, oddPeriods).slice(-MostPeriods);
  const shown = aroundToday(all, Math.floor(width / PixelsInPeriod));
  const values = (/** @type {Exclude<keyof Period, 'name'>} */ figure) => shown.map(each => each[figure] ?? null);

  const bars = [
    { label: 'Promotions', colour: 'promotion', from: values('baseline'), values: values('promotions') },
    {
      label: 'Adjustments',
      colour: 'adjustment',
      hollow: true,
      from: shown.map(({ baseline = 0, promotions = 0 }) => baseline + promotions),
      values: values('adjustments'),
    },
  ].filter(bar => bar.values.some(Boolean));
  const lines = [
    { label: 'Sold', colour: 'ink-soft', values: values('sold') },
    { label: 'Forecast', colour: 'plan', values: values('mean') },
  ];
  const baseline = {
    label: 'Baseline',
    colour: 'plan',
    dashed: true,
    values: shown.map(each => (each.mean === undefined ? null : each.baseline)),
  };
  const odd = { label: 'Odd figure', colour: 'bad', values: values('odd') };
  return html`
    <div ref=${ref} class="stack tight">
      <${TimeChart} tall description=${describe(sales, period)} periods=${shown.map(each => each.name)}
        lines=${bars.length > 0 ? [...lines, baseline] : lines} bars=${bars}
        rings=${odd.values.some(value => value !== null) ? odd : undefined}
        band=${{ label: 'Likely range', colour: 'band', low: values('low'), high: values('high') }} />
      <${SalesTable} periods=${all} period=${period} />
    </div>`;
}

/**
 * @param {import('./shapes.js').Sales} sales
 * @param {string[]} oddPeriods
 * @returns {Period[]}
 */
function periodsOf({ periods, units: sold, promotions, forecast }, oddPeriods) {
  /** @type {(part: number | null, whole: number) => number | undefined} */
  const notable = (part, whole) => (part && Math.abs(part) > LeastShare * whole ? part : undefined);
  const past = sold.map((figure, index) => ({
    sold: figure,
    odd: oddPeriods.includes(periods[index]) ? figure : null,
    baseline: figure === null ? undefined : figure - (promotions[index] ?? 0),
    promotions: notable(promotions[index], figure ?? 0),
  }));
  const coming = forecast.map(each => ({
    ...each,
    promotions: notable(each.promotions, each.mean),
    adjustments: notable(each.adjustments, each.mean),
  }));
  const all = [...past, ...coming].map((each, index) => ({ name: periods[index], ...each }));
  // A product that is new has no figures for the periods before its launch.
  const first = sold.findIndex(figure => figure !== null);
  return all.slice(first < 0 ? sold.length : first);
}

/**
 * As many as there is room for, of which the coming ones take at most half.
 * @param {Period[]} periods
 * @param {number} room
 */
function aroundToday(periods, room) {
  const past = periods.filter(each => each.mean === undefined).length;
  return periods.slice(0, Math.max(room, past + Math.ceil(room / 2))).slice(-room);
}

/**
 * @param {import('./shapes.js').Sales} sales
 * @param {string} period
 */
function describe({ units: sold, forecast }, period) {
  const next = forecast.length > 0 ? ` The forecast for the next is ${units(forecast[0].mean)} units.` : '';
  return `Sales over ${count(sold.length, period)}.${next} The figures follow as a table.`;
}
