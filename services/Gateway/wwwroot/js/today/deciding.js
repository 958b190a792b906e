// @ts-check
import { amount, count, whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { limits } from '../lib/limits.js';
import { readNumber } from '../lib/numbers.js';
import { html, useRef, useState } from '../lib/ui.js';
import { Confirm } from '../parts/confirm.js';
import { Failure, Notice } from '../parts/feedback.js';
import { BrokenLimits, brokenLimits } from './limit-warnings.js';
import { accept, isOpen, keyOf, openLines } from './order-list.js';
import { acceptOrders, supplierOf } from './purchase-orders.js';

/**
 * @typedef {import('./order-list.js').Line} Line
 * @typedef {import('./order-list.js').Decision} Decision
 * @typedef {import('./order-list.js').Refusal} Refusal
 * @typedef {import('./purchase-orders.js').PurchaseOrders} PurchaseOrders
 * @typedef {{ decisions: Decision[], orders?: PurchaseOrders }} Approval With `orders` if it is of whole orders.
 * @typedef {ReturnType<typeof useDeciding>} Deciding
 */

const MostRefusals = 5;

const staleCodes = ['staleProposal', 'orderChanged', 'orderChanging'];

export const quantityRules = { whole: true, max: limits.quantity };

/**
 * The quantities that the planner types, which outlast each new proposal, and the accepting of them.
 * @param {import('./order-list.js').Scope} scope
 * @param {PurchaseOrders} orders
 * @param {() => void} reload
 */
export function useDeciding(scope, orders, reload) {
  const [typed, setTyped] = useState({});
  // Decisions go one after another and each once, however fast the planner clicks.
  const turn = useRef(Promise.resolve());
  const underWay = useRef(new Set());
  const [sent, setSent] = useState({});

  /** @param {Line} line */
  const textOf = line => typed[keyOf(line)]?.text ?? String(line.quantity);

  /** @param {Line} line */
  function decide(line) {
    const { value, problem } = readNumber(textOf(line), quantityRules);
    if (value === undefined) throw new Error(`${line.product} for ${line.location}: ${problem}`);
    return { line, quantity: value };
  }

  /**
   * The valid quantities that were typed over the open lines of a list, on any of its pages.
   * @param {import('./order-list.js').OrderList} list
   * @returns {Decision[]}
   */
  function editsIn({ lines, total }) {
    /** @param {Line} line */
    const isInScope = line => (scope.by === 'supplier'
      ? line.buys && (scope.group ?? supplierOf(line)) === supplierOf(line)
      : (scope.group ?? line.location) === line.location);
    const elsewhere = total > lines.length ? Object.values(typed).map(({ line }) => line).filter(isInScope) : [];
    const latest = new Map([...elsewhere, ...lines].map(line => [keyOf(line), line]));
    return [...latest.values()].filter(isOpen)
      .map(line => ({ line, quantity: readNumber(textOf(line), quantityRules).value ?? line.quantity }))
      .filter(({ line, quantity }) => quantity !== line.quantity);
  }

  /** @param {Approval} approval */
  async function send({ decisions, orders: seen }) {
    const outcome = await (seen ? acceptOrders(decisions, seen, scope) : accept(decisions, scope)).finally(reload);
    const keys = outcome.accepted.map(({ line }) => keyOf(line));
    const done = new Set(keys);
    setTyped((/** @type {object} */ before) => Object.fromEntries(Object.entries(before).filter(([key]) => !done.has(key))));
    setSent((/** @type {object} */ before) => ({
      ...before,
      ...Object.fromEntries(outcome.accepted.map((decision, index) => [keys[index], decision])),
    }));
    return outcome;
  }

  const accepting = useAction(async (/** @type {() => Approval} */ approve) => {
    const approval = approve();
    const keys = approval.decisions.map(({ line }) => keyOf(line));
    keys.forEach(key => underWay.current.add(key));
    turn.current = turn.current.catch(() => {}).then(() => send(approval));
    return turn.current.finally(() => keys.forEach(key => underWay.current.delete(key)));
  });
  // The lines on the screen count as they stand there, even if the server has newer ones.
  const gathering = useAction(async (/** @type {Line[]} */ shown, /** @type {AbortSignal} */ signal) => {
    const seen = new Map(shown.map(line => [keyOf(line), line]));
    const decisions = (await openLines(scope)).map(line => decide(seen.get(keyOf(line)) ?? line))
      .filter(({ line, quantity }) => line.quantity > 0 || quantity > 0);
    return { decisions, orders, broken: await brokenLimits(decisions, orders, signal) };
  });

  return {
    accepting,
    gathering,
    textOf,
    editsIn,
    /** @type {(line: Line) => boolean} */
    isEdited: line => textOf(line) !== String(line.quantity),
    /** @type {(line: Line, text: string) => void} */
    type: (line, text) => setTyped((/** @type {object} */ before) => ({ ...before, [keyOf(line)]: { line, text } })),
    /** @type {(line: Line) => void} */
    acceptOne: line => underWay.current.has(keyOf(line)) || accepting.run(() => ({ decisions: [decide(line)] })),
    /** @type {(line: Line) => number | null} What was accepted, even before the list shows it. */
    acceptedOf: line => line.accepted
      ?? (sent[keyOf(line)]?.line.proposal === line.proposal ? sent[keyOf(line)].quantity : null),
  };
}

/**
 * The question before many lines are accepted, and what came of accepting.
 * @param {{ deciding: Deciding }} props
 */
export function Decided({ deciding: { accepting, gathering } }) {
  /** @type {Approval & { broken: import('./limit-warnings.js').BrokenLimit[] } | undefined} */
  const gathered = gathering.busy ? undefined : gathering.result;
  const { accepted = [], refused = [] } = (!accepting.busy && accepting.result) || {};
  return html`
    <${Failure} error=${gathering.error ?? accepting.error} />
    ${refused.length > 0 && html`<${Refused} refused=${refused} />`}
    ${accepted.length > 1 && html`<${Notice} tone="good">Accepted ${count(accepted.length, 'line')}.<//>`}
    ${gathered && html`
      <${Confirm} title="Accept ${count(gathered.decisions.length, 'line')}?" yes="Accept them" onClose=${gathering.reset}
        onYes=${() => accepting.run(() => gathered)}>
        <p>${inAll(gathered.decisions)} They then count as on order, so that nothing is ordered twice.</p>
        <${BrokenLimits} broken=${gathered.broken} />
        <p class="hint">Nothing is sent to a supplier from here: download the order to place it.</p>
      <//>`}`;
}

/** @param {Decision[]} decisions */
function inAll(decisions) {
  const units = decisions.reduce((sum, { quantity }) => sum + quantity, 0);
  const value = decisions.reduce((sum, { line, quantity }) => sum + quantity * line.unitValue, 0);
  const edited = decisions.filter(({ line, quantity }) => quantity !== line.quantity).length;
  const worth = value > 0 ? `, worth ${amount(value)}` : '';
  const changes = edited > 0 ? `, with your changes to ${count(edited, 'line')}` : '';
  return `${count(units, 'unit')}${worth}${changes}.`;
}

/** @param {{ refused: Refusal[] }} props */
function Refused({ refused }) {
  const stale = 'The proposal has changed since you saw it. Check the new quantity, and accept again.';
  return html`
    <${Notice} tone="bad">
      <div>
        <b>Not accepted: ${count(refused.length, 'product')}.</b>
        <ul class="notes">
          ${refused.slice(0, MostRefusals).map(({ product, code, reason }) => html`
            <li><bdi>${product}</bdi>: ${staleCodes.includes(code) ? stale : reason}</li>`)}
          ${refused.length > MostRefusals && html`<li>And ${whole(refused.length - MostRefusals)} more.</li>`}
        </ul>
      </div>
    <//>`;
}
