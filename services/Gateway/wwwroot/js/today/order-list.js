// @ts-check
import { address, postJson, requestJson } from '../lib/http.js';

/**
 * @typedef {object} Line
 * @property {string} product
 * @property {number} proposal
 * @property {string | null} supplier
 * @property {string} location
 * @property {boolean} buys
 * @property {number} quantity What is proposed; 0 once the line is decided, and while a limit holds it back.
 * @property {number | null} accepted
 * @property {number} unitValue 0 without a unit cost.
 * @property {number} casePack
 * @property {number} minimumOrder
 * @property {number} onHand
 * @property {number} onOrder
 * @property {number} demand
 * @property {number} periods
 * @property {number} chanceOfRunningOut
 * @property {number} chanceWithoutOrder
 * @property {string | null} due
 * @property {import('../suppliers/verdicts.js').LineLimit | null} limit
 */

/**
 * @typedef {object} OrderList
 * @property {number} planning
 * @property {number} products
 * @property {number} counted The products that have a proposal.
 * @property {number} withheld
 * @property {string | null} stockAsOf
 * @property {number} stockAge
 * @property {string | null} today
 * @property {Group[]} groups
 * @property {number} total
 * @property {Line[]} lines
 */

/**
 * @typedef {object} Group
 * @property {string | null} name
 * @property {number} lines Without those that are held back.
 * @property {number} units
 * @property {number | null} value
 * @property {number} accepted
 * @property {number} heldBack
 */

/**
 * @typedef {{ by: string, group?: string }} Scope
 * @typedef {{ line: Line, quantity: number }} Decision
 * @typedef {{ product: string, code: string, reason: string }} Refusal
 * @typedef {{ accepted: Decision[], refused: Refusal[] }} Outcome
 */

const LinesInRequest = 1000;
const ProductsInRequest = 200;
const Retries = 3;

/** @param {Line} line */
export const keyOf = line => JSON.stringify([line.product, line.location]);

/** @param {Line} line */
export const isOpen = line => line.accepted === null;

/**
 * The lines that wait for a decision, from all pages, with those that are held back.
 * @param {Scope} scope
 */
export async function openLines(scope) {
  /** @type {Map<string, Line>} */
  const lines = new Map();
  for (let offset = 0, total = 1; offset < total; offset += LinesInRequest) {
    /** @type {OrderList} */
    const page = await requestJson(address('/ui/orders', { ...scope, heldBack: true, offset, limit: LinesInRequest }));
    for (const line of page.lines) lines.set(keyOf(line), line);
    total = page.total;
  }
  return [...lines.values()].filter(isOpen);
}

/**
 * Accepting one of a product's lines renews its proposal, and so does any new sale. A decision still stands if the
 * newer proposal asks for the same quantity as the one that the planner saw.
 * @param {Decision[]} decisions
 * @param {Scope} scope Where their lines are listed.
 * @returns {Promise<Outcome>}
 */
export async function accept(decisions, scope, retries = Retries) {
  const refused = await post(decisions);
  const codes = new Map(refused.map(({ product, code }) => [product, code]));
  const accepted = decisions.filter(({ line }) => !codes.has(line.product));
  const stale = decisions.filter(({ line }) => codes.get(line.product) === 'staleProposal');
  if (stale.length === 0 || retries === 0) return { accepted, refused };

  const newer = new Map((await openLines(scope)).map(line => [keyOf(line), line]));
  const changed = new Set(stale.filter(({ line }) => newer.get(keyOf(line))?.quantity !== line.quantity)
    .map(({ line }) => line.product));
  const renewed = stale.filter(({ line }) => !changed.has(line.product))
    .map(({ line, quantity }) => ({ line: newer.get(keyOf(line)) ?? line, quantity }));
  const again = await accept(renewed, scope, retries - 1);
  return {
    accepted: [...accepted, ...again.accepted],
    refused: [...refused.filter(({ product, code }) => code !== 'staleProposal' || changed.has(product)), ...again.refused],
  };
}

/**
 * @param {Decision[]} decisions
 * @returns {Promise<Refusal[]>}
 */
async function post(decisions) {
  /** @type {Map<string, { product: string, proposal: number, lines: object[] }>} */
  const byProduct = new Map();
  for (const { line: { product, proposal, location }, quantity } of decisions) {
    const order = byProduct.get(product) ?? { product, proposal, lines: [] };
    // Lines from two pages may be of two proposals. Naming the older has the server refuse them.
    order.proposal = Math.min(order.proposal, proposal);
    order.lines.push({ location, quantity });
    byProduct.set(product, order);
  }

  const orders = [...byProduct.values()];
  const refused = [];
  for (let first = 0; first < orders.length; first += ProductsInRequest) {
    const answer = await postJson('/api/orders/accept', { orders: orders.slice(first, first + ProductsInRequest) });
    refused.push(...answer.refused);
  }
  return refused;
}
