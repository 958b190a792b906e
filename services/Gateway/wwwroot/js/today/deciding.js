// @ts-check
import { amount, count, whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { limits } from '../lib/limits.js';
import { readNumber } from '../lib/numbers.js';
import { html, useRef, useState } from '../lib/ui.js';
import { Confirm } from '../parts/confirm.js';
import { Failure, Notice } from '../parts/feedback.js';
import { accept, keyOf, openLines, valueOf } from './order-list.js';

/**
 * @typedef {import('./order-list.js').Line} Line
 * @typedef {import('./order-list.js').Decision} Decision
 * @typedef {import('./order-list.js').Refusal} Refusal
 * @typedef {ReturnType<typeof useDeciding>} Deciding
 */

const MostRefusals = 5;

export const quantityRules = { whole: true, max: limits.quantity };

/**
 * The quantities that the planner types, which outlast each new proposal, and the accepting of them.
 * @param {import('./order-list.js').Scope} scope
 * @param {() => void} reload
 */
export function useDeciding(scope, reload) {
  const [typed, setTyped] = useState({});
  // Decisions go one after another, however fast the planner clicks.
  const turn = useRef(Promise.resolve());
  const [sent, setSent] = useState({});

  /** @param {Line} line */
  const textOf = line => typed[keyOf(line)] ?? String(line.quantity);

  /** @param {Line} line */
  function decide(line) {
    const { value, problem } = readNumber(textOf(line), quantityRules);
    if (value === undefined) throw new Error(`${line.product} for ${line.location}: ${problem}`);
    return { line, quantity: value };
  }

  /** @param {Decision[]} decisions */
  async function send(decisions) {
    const outcome = await accept(decisions, scope).finally(reload);
    const keys = outcome.accepted.map(({ line }) => keyOf(line));
    const done = new Set(keys);
    setTyped((/** @type {object} */ before) => Object.fromEntries(Object.entries(before).filter(([key]) => !done.has(key))));
    setSent((/** @type {object} */ before) => ({
      ...before,
      ...Object.fromEntries(outcome.accepted.map((decision, index) => [keys[index], decision])),
    }));
    return outcome;
  }

  const accepting = useAction(async (/** @type {() => Decision[]} */ decisions) => {
    const decided = decisions();
    return (turn.current = turn.current.catch(() => {}).then(() => send(decided)));
  });
  // The lines on the screen count as they stand there, even if the server has newer ones.
  const gathering = useAction(async (/** @type {Line[]} */ shown) => {
    const seen = new Map(shown.map(line => [keyOf(line), line]));
    return (await openLines(scope)).map(line => decide(seen.get(keyOf(line)) ?? line));
  });

  return {
    accepting,
    gathering,
    textOf,
    /** @type {(line: Line) => boolean} */
    isEdited: line => textOf(line) !== String(line.quantity),
    /** @type {(line: Line, text: string) => void} */
    type: (line, text) => setTyped((/** @type {object} */ before) => ({ ...before, [keyOf(line)]: text })),
    /** @type {(line: Line) => void} */
    acceptOne: line => accepting.run(() => [decide(line)]),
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
  /** @type {Decision[] | undefined} */
  const gathered = gathering.busy ? undefined : gathering.result;
  const { accepted = [], refused = [] } = (!accepting.busy && accepting.result) || {};
  return html`
    <${Failure} error=${gathering.error ?? accepting.error} />
    ${refused.length > 0 && html`<${Refused} refused=${refused} />`}
    ${accepted.length > 1 && html`<${Notice} tone="good">Accepted ${count(accepted.length, 'line')}.<//>`}
    ${gathered && html`
      <${Confirm} title="Accept ${count(gathered.length, 'line')}?" yes="Accept them" onClose=${gathering.reset}
        onYes=${() => accepting.run(() => gathered)}>
        <p>${inAll(gathered)} They then count as on order, so that nothing is ordered twice.</p>
        <p class="hint">Nothing is sent to a supplier from here: download the list to place the orders.</p>
      <//>`}`;
}

/** @param {Decision[]} decisions */
function inAll(decisions) {
  const units = decisions.reduce((sum, { quantity }) => sum + quantity, 0);
  const value = decisions.reduce((sum, { line, quantity }) => sum + (valueOf(line, quantity) ?? 0), 0);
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
            <li><bdi>${product}</bdi>: ${code === 'staleProposal' ? stale : reason}</li>`)}
          ${refused.length > MostRefusals && html`<li>And ${whole(refused.length - MostRefusals)} more.</li>`}
        </ul>
      </div>
    <//>`;
}
