// @ts-check
// What a time chart draws over its lines. They differ in shape, so that colour is not all that tells them apart.

/**
 * @typedef {(number | null)[]} Values
 * @typedef {{ ctx: CanvasRenderingContext2D, valToPos: (value: number, scale: string, onCanvas: true) => number }} Plot
 */

const [BarShare, WidestBar, RingRadius, LineWidth] = [0.6, 14, 5, 1.5];
const Veil = '#ffffffb0';

/**
 * Each bar starts at `from`, and rises or falls by its value.
 * @param {Plot} plot
 * @param {{ from: Values, values: Values, hollow?: boolean }} bars
 * @param {string} colour
 */
export function drawBars(plot, { from, values, hollow }, colour) {
  const step = plot.valToPos(1, 'x', true) - plot.valToPos(0, 'x', true);
  const width = Math.min(BarShare * step, WidestBar * devicePixelRatio);
  draw(plot, values, { colour, hollow }, (path, x, value, index) => {
    const [start, end] = [0, value].map(rise => plot.valToPos((from[index] ?? 0) + rise, 'y', true));
    path.rect(x - width / 2, start, width, end - start);
  });
}

/**
 * @param {Plot} plot
 * @param {{ values: Values }} rings
 * @param {string} colour
 */
export function drawRings(plot, { values }, colour) {
  draw(plot, values, { colour, hollow: true }, (path, x, value) =>
    path.arc(x, plot.valToPos(value, 'y', true), RingRadius * devicePixelRatio, 0, 2 * Math.PI));
}

/**
 * @param {Plot} plot
 * @param {Values} values
 * @param {{ colour: string, hollow?: boolean }} style
 * @param {(path: Path2D, x: number, value: number, index: number) => void} outline
 */
function draw(plot, values, { colour, hollow }, outline) {
  const { ctx } = plot;
  ctx.save();
  ctx.setLineDash([]);
  ctx.strokeStyle = colour;
  ctx.fillStyle = hollow ? Veil : colour;
  ctx.lineWidth = LineWidth * devicePixelRatio;
  for (const [index, value] of values.entries()) {
    if (value === null) continue;
    const path = new Path2D();
    outline(path, plot.valToPos(index, 'x', true), value, index);
    ctx.fill(path);
    if (hollow) ctx.stroke(path);
  }
  ctx.restore();
}
