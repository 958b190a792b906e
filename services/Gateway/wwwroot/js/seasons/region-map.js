import { whole } from '../lib/format.js';
import { useWidth } from '../lib/hooks.js';
import { html, useMemo } from '../lib/ui.js';
import { grades } from './grades.js';
import { linesOf, regionsIn, sideOf, windowOf } from './regions.js';

const Height = 340;
const [Left, Bottom] = [62, 44];

/** Square pixels that a region needs to hold its label. */
const LabelArea = 2000;
const LabelClearance = 26;

export function RegionMap({ map, plan }) {
  const [ref, width] = useWidth();
  const window = useMemo(() => windowOf(map, plan), [map]);
  const regions = useMemo(() => regionsIn(map, window), [map]);

  const [across, up] = [Math.max(1, width - Left), Height - Bottom];
  const share = (grade, value) => (value - window[grade][0]) / (window[grade][1] - window[grade][0]);
  const [x, y] = [value => across * share('premium', value), value => up * (1 - share('standard', value))];
  const pixels = points => points.map(point => `${x(point.premium)},${y(point.standard)}`).join(' ');
  const dot = (point, kind) => html`<circle class=${kind} cx=${x(point.premium)} cy=${y(point.standard)} r="6" />`;
  const lines = linesOf(map);

  function label({ name, moves, middle }) {
    // It steps aside from the first order's dot, away from the line that leaves it.
    const [dotX, dotY] = [x(plan.ordered.premium), y(plan.ordered.standard)];
    const onDot = Math.abs(x(middle.premium) - dotX) < 34 && Math.abs(y(middle.standard) - dotY) < LabelClearance;
    const top = onDot ? dotY + (y(plan.finalQuantity.standard) < dotY ? LabelClearance : -LabelClearance) : y(middle.standard);
    return html`
      <text class=${name === plan.region ? 'region here' : 'region'} transform="translate(${x(middle.premium)} ${top})">
        <tspan x="0" y="-2">${moves.premium} P</tspan><tspan x="0" y="12">${moves.standard} S</tspan>
      </text>`;
  }
  return html`
    <figure ref=${ref} class="chart">
      <svg class="region-map" width=${width} height=${Height} role="img" aria-label="The first order lies in the region “${plan.region}”.">
        <svg aria-hidden="true" x=${Left} width=${across} height=${up}>
          ${grades.map(([grade]) => html`
            <polygon class="buy" points=${pixels(sideOf(lines[grade][0], grade, 0))} />
            <polygon class="return" points=${pixels(sideOf(lines[grade][1], grade, map.extent[grade]))} />`)}
          ${Object.values(lines).flat().map(line => html`<polyline class="border" points=${pixels(line)} />`)}
          <rect class="border" width=${across} height=${up} />
          ${regions.filter(region => region.share * across * up > LabelArea).map(label)}
          <polyline class="move" points=${pixels([plan.ordered, plan.finalQuantity])} />
          ${dot(plan.ordered, 'ordered')}${dot(plan.finalQuantity, 'final')}
        </svg>
        ${ticks(window.premium, across / 70).map(value => html`<text x=${Left + x(value)} y=${up + 17}>${whole(value)}</text>`)}
        ${ticks(window.standard, up / 50).map(value => html`<text class="left" x=${Left - 6} y=${y(value) + 4}>${whole(value)}</text>`)}
        <text x=${Left + across / 2} y=${Height - 4}>Premium units (P)</text>
        <text transform="translate(11 ${up / 2}) rotate(-90)">Standard units (S)</text>
      </svg>
      <figcaption class="legend">
        <span><i class="key dot ordered"></i>First order</span>
        <span><i class="key dot final"></i>After the second</span>
        <span><i class="key buy"></i>Buy</span>
        <span><i class="key return"></i>Return</span>
      </figcaption>
    </figure>`;
}

/** About so many round, whole values in a range, clear of its top end. */
function ticks([least, most], wanted) {
  const rough = Math.max(1, (most - least) / Math.max(2, wanted));
  const step = [1, 2, 5, 10].map(digit => digit * 10 ** Math.floor(Math.log10(rough))).find(size => size >= rough);
  const values = [];
  for (let value = Math.ceil(least / step) * step; value < most - 0.05 * (most - least); value += step) values.push(value);
  return values;
}
