import { signed, units } from '../lib/format.js';
import { useWidth } from '../lib/hooks.js';
import { html, uPlot, useEffect, useState } from '../lib/ui.js';
import { drawBars, drawRings } from './chart-marks.js';

const AxisWidth = 46;
const TickSteps = [1, 2, 4, 8, 13, 26, 52, 104, 208, 520, 1040, 5200, 10400];

const style = getComputedStyle(document.documentElement);
const colour = name => style.getPropertyValue(`--${name}`);
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/**
 * Lines over named periods. Each of `lines` is `{label, values, colour, dashed, filled}`, and `band` is `{label, low, high, colour}`.
 * Each of `bars` is `{label, from, values, colour, hollow}`, and `rings` is `{label, values, colour}`.
 * `description` says in words what the chart shows. The pointer or the arrow keys pick a period, whose figures the legend then gives.
 */
export function TimeChart({ periods, lines, band, bars = [], rings, tall, description, format = units }) {
  const [ref, width] = useWidth();
  const [picked, setPicked] = useState(null);

  useEffect(() => {
    if (width === 0) return;
    const data = [periods.map((_, index) => index), ...(band ? [band.high, band.low] : []), ...lines.map(line => line.values)];
    const height = ref.current.clientHeight;
    const plot = new uPlot(options({ width, height, periods, lines, band, bars, rings, onPick: setPicked }), data, ref.current);
    return () => plot.destroy();
  }, [width, JSON.stringify([periods, lines, band, bars, rings])]);

  function pickByKey({ key }) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (step) setPicked(picked === null ? periods.length - 1 : Math.max(0, Math.min(periods.length - 1, picked + step)));
  }
  const figure = (...columns) => typeof columns[0][picked] === 'number' && html` <b>${columns.map(values => format(values[picked])).join(' to ')}</b>`;
  const change = values => values[picked] && html` <b>${signed(values[picked], format)}</b>`;
  return html`
    <figure class="chart">
      <div ref=${ref} class="plot ${tall ? 'tall' : ''}" role="img" aria-label=${description} tabindex="0"
        onKeyDown=${pickByKey} onBlur=${() => setPicked(null)} onMouseLeave=${() => setPicked(null)}></div>
      <figcaption class="legend" aria-live="polite">
        ${lines.map(line => html`<span><i class="key line ${line.colour} ${line.dashed ? 'dashed' : ''}"></i>${line.label}${figure(line.values)}</span>`)}
        ${bars.map(bar => html`<span><i class="key ${bar.colour}"></i>${bar.label}${change(bar.values)}</span>`)}
        ${rings && html`<span><i class="key ring ${rings.colour}"></i>${rings.label}${figure(rings.values)}</span>`}
        ${band && html`<span><i class="key ${band.colour}"></i>${band.label}${figure(band.low, band.high)}</span>`}
        <b class="picked">${periods[picked]}</b>
      </figcaption>
    </figure>`;
}

function options({ width, height, periods, lines, band, bars, rings, onPick }) {
  const axis = { stroke: colour('muted'), font: `12px ${style.fontFamily}`, ticks: { show: false } };
  const edge = { width: 0, points: { show: false } };
  const labelWidth = 8 * Math.max(...periods.map(period => period.length));
  const fits = index => index === 0 || (width - AxisWidth) * (1 - index / (periods.length - 1)) >= labelWidth / 2;
  const barTops = bars.flatMap(bar => bar.values.map((value, index) => bar.from[index] + Math.max(0, value)));
  const drawMarks = plot => {
    for (const bar of bars) drawBars(plot, bar, colour(bar.colour));
    if (rings) drawRings(plot, rings, colour(rings.colour));
  };
  return {
    width,
    height,
    padding: [8, 8, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false } },
    // A chart that is drawn anew reports no period, which must not undo a pick by keyboard.
    hooks: { setCursor: [({ cursor }) => typeof cursor.idx === 'number' && onPick(cursor.idx)], draw: [drawMarks] },
    scales: { x: { time: false }, y: { range: (_, min, max) => uPlot.rangeNum(Math.min(0, min), Math.max(max, ...barTops, 1e-3), 0.08, true) } },
    axes: [
      { ...axis, size: 28, gap: 10, space: labelWidth + 12, incrs: TickSteps, grid: { show: false }, values: (_, at) => at.map(index => (fits(index) ? periods[index] : '')) },
      { ...axis, size: AxisWidth, space: 40, grid: { stroke: colour('line'), width: 1 }, values: (_, at) => at.map(compact.format) },
    ],
    series: [{}, ...(band ? [edge, edge] : []), ...lines.map(seriesOf)],
    bands: band ? [{ series: [1, 2], fill: colour(band.colour) }] : [],
  };
}

const seriesOf = line => ({
  stroke: colour(line.colour),
  width: 1.75,
  dash: line.dashed ? [5, 4] : undefined,
  fill: line.filled ? `${colour(line.colour)}1a` : undefined,
  // A figure between two unknown ones has no line to stand on.
  points: { show: false, size: 4, filter: () => line.values.flatMap((value, index, all) => (value !== null && (all[index - 1] ?? all[index + 1] ?? null) === null ? [index] : [])) },
});
