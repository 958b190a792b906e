// The geometry of the map of the nine regions. Points are {premium, standard} pairs.
import { byGrade, grades } from './grades.js';

const Samples = 60;

const other = { premium: 'standard', standard: 'premium' };

/** Each product's two lines: it is bought before the first, and returned beyond the second. */
export const linesOf = map => ({ premium: [map.buyPremium, map.returnPremium], standard: [map.buyStandard, map.returnStandard] });

/** A line closed along the edge where its product's quantity is `edge`, which encloses all that lies on that side. */
export const sideOf = (line, grade, edge) => [...line, { ...line.at(-1), [grade]: edge }, { ...line[0], [grade]: edge }];

/** The part of the map worth drawing: around the order, its best move, and the region in which both products are kept. */
export function windowOf(map, plan) {
  const kept = samples(map, byGrade(grade => [0, map.extent[grade]])).filter(({ moves }) => moves.premium === 'keep' && moves.standard === 'keep');
  return byGrade(grade => {
    const values = [plan.ordered, plan.finalQuantity, ...kept.map(({ point }) => point)].map(point => point[grade]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const margin = Math.max(0.55 * (most - least), 0.08 * map.extent[grade]);
    return [Math.max(0, least - margin), Math.min(map.extent[grade], most + margin)];
  });
}

/** The regions in a window, each with its moves, its middle, and the share of the window that it covers. */
export function regionsIn(map, window) {
  const regions = new Map();
  for (const { point, moves } of samples(map, window)) {
    const name = `${moves.premium} premium, ${moves.standard} standard`;
    if (!regions.has(name)) regions.set(name, { name, moves, points: [] });
    regions.get(name).points.push(point);
  }
  return [...regions.values()].map(({ name, moves, points }) => ({
    name,
    moves,
    middle: byGrade(grade => points.reduce((sum, point) => sum + point[grade], 0) / points.length),
    share: points.length / Samples ** 2,
  }));
}

function samples(map, window) {
  const steps = grade => Array.from({ length: Samples }, (_, step) => window[grade][0] + (step + 0.5) / Samples * (window[grade][1] - window[grade][0]));
  const lines = linesOf(map);
  const [across, up] = grades.map(([grade]) => steps(grade));
  return across.flatMap(premium => up.map(standard => ({ premium, standard }))).map(point => ({
    point,
    moves: byGrade(grade => {
      const [buyLine, returnLine] = lines[grade].map(line => crossing(line, grade, point[other[grade]]));
      return point[grade] < buyLine ? 'buy' : point[grade] > returnLine ? 'return' : 'keep';
    }),
  }));
}

/** A product's quantity on one of its lines, where the other product's is `at`. */
function crossing(line, grade, at) {
  const along = other[grade];
  const index = Math.max(1, line.findIndex(point => point[along] >= at));
  const [from, to] = [line[index - 1], line[index]];
  return from[grade] + (to[grade] - from[grade]) * (at - from[along]) / (to[along] - from[along] || 1);
}
