// @ts-check
import { useState } from '../lib/ui.js';

/** @typedef {(...names: string[]) => string | undefined} ProblemOf What the server said against one of these fields. */

/** @type {Record<string, string>} */
const inWords = {
  orderCost: 'order cost',
  minimumValue: 'minimum value',
  loadSize: 'load size',
  leastFill: 'least fill',
  maximumLoads: 'most loads',
  leadTime: 'lead time',
  leadTimeDays: 'lead time in days',
  leadTimeSd: 'spread',
  leadTimeSdDays: 'spread in days',
  leadTimeProbabilities: 'a file of past deliveries',
  orderDays: 'order days',
  orderEvery: '“Once in”',
  firstOrder: '“Starting on”',
  deliveryDays: 'delivery days',
  deliveryEvery: '“Once in”',
  firstDelivery: '“Starting on”',
};

/** @param {string} text */
function reword(text) {
  // What stands in quotes is the user's own text.
  const plain = text.replace(/"[^"]*"|\w+/g, word => (Object.hasOwn(inWords, word) ? inWords[word] : word));
  return plain.replace(/^(?=must|is|needs|takes|names|counts)/, 'This ').replace(/^./, first => first.toUpperCase());
}

/**
 * Takes a refusal to the field that it names. The server starts one with its place, as in "stores.capacity: must…".
 * @param {string[]} names The form's fields, as the server knows them.
 */
export function useFieldProblems(names) {
  const [problem, setProblem] = useState();
  return {
    /** @type {ProblemOf} */
    problemOf: (...asked) => (asked.includes(problem?.name) ? problem.text : undefined),
    /** @type {<T>(request: Promise<T>) => Promise<T>} */
    async attempt(request) {
      setProblem(undefined);
      try {
        return await request;
      } catch (fault) {
        const [, name, text] = /** @type {Error} */ (fault).message.match(/^(?:\w+\.)*(\w+)(?:\[\d+\])?: (.*)/s) ?? [];
        if (!names.includes(name)) throw fault;
        setProblem({ name, text: reword(text) });
        throw new Error('Nothing was saved. Correct the marked field.', { cause: fault });
      }
    },
  };
}
