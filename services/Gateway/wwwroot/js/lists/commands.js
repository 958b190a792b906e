// @ts-check
import { useAction } from '../lib/hooks.js';
import { address, send } from '../lib/http.js';
import { html, useState } from '../lib/ui.js';
import { Confirm } from '../parts/confirm.js';
import { Failure, Notice } from '../parts/feedback.js';

/**
 * Something that a button does to a product or a store.
 * @typedef {object} Command
 * @property {string} label
 * @property {string} [name] Tells its button from others with the same label.
 * @property {() => Promise<unknown>} send
 * @property {string} [done] What the page says afterwards.
 * @property {{ title: string, text: string }} [question] Is asked first.
 */

/**
 * @param {'end' | 'reopen' | 'add'} action
 * @param {{ product?: string, store?: string }} subject A store without a product stands for all its products.
 */
export const changeLife = (action, subject) => () => send(address('/ui/life', { action, ...subject }), { method: 'POST' });

/** @type {(product: string) => Command} */
export const endProduct = product => ({
  label: 'End product',
  send: changeLife('end', { product }),
  done: `${product} is ended.`,
  question: {
    title: `End ${product}?`,
    text: 'No more is ordered for any store. It keeps its sales and costs, and can be reopened on its page.',
  },
});

/** @type {(product: string, store: string) => Command} */
export const endInStore = (product, store) => ({
  label: 'End in this store',
  send: changeLife('end', { product, store }),
  done: `${product} is ended in ${store}.`,
  question: {
    title: `End ${product} in ${store}?`,
    text: "The store gets no more of it. It can be reopened on the store's page.",
  },
});

/** @param {{ command: Command, run: (command: Command) => void }} props */
export const CommandButton = ({ command, run }) =>
  html`<button class="small" aria-label=${command.name} onClick=${() => run(command)}>${command.label}</button>`;

/**
 * Gives a function that carries a command out, and what the page must show for it: the question, then the outcome.
 * @param {() => void} onDone
 * @returns {[(command: Command) => void, unknown]}
 */
export function useCommands(onDone) {
  const [asked, setAsked] = useState();
  const action = useAction(async (/** @type {Command} */ command) => {
    await command.send();
    onDone();
    return command.done;
  });
  const shown = html`
    ${asked && html`
      <${Confirm} title=${asked.question.title} yes=${asked.label} onYes=${() => action.run(asked)}
        onClose=${() => setAsked(undefined)}><p>${asked.question.text}</p><//>`}
    ${!action.busy && (action.error || action.result) && html`
      <div class="outcome">
        <${Failure} error=${action.error} />
        ${action.result && html`<${Notice} tone="good">${action.result}<//>`}
      </div>`}`;
  return [command => (command.question ? setAsked(command) : action.run(command)), shown];
}
