// @ts-check
import { count } from '../lib/format.js';
import { useData } from '../lib/hooks.js';
import { html } from '../lib/ui.js';
import { Notice } from './feedback.js';

/**
 * @typedef {{ name: string, waiting: number, failed: number, consumers: number }} Queue
 * @typedef {{ subject: { kind: string, id: string }, since: string }} Stall
 * @typedef {{ products: number, seasons: number, oldest: Stall[], queues: Queue[], problems: string[] }} StallReport
 */

/** A stall is the absence of a notification, so the page has to ask. */
const PollMilliseconds = 5000;

/** @returns {StallReport | undefined} */
export const useStalls = () => useData('/api/stalls', { every: PollMilliseconds }).data;

/** @param {Queue} queue */
const isUnread = queue => queue.waiting > 0 && queue.consumers === 0;

/** @param {Queue} queue */
export const isHeldUp = queue => queue.failed > 0 || isUnread(queue);

/**
 * One sentence for each thing that is wrong.
 * @param {StallReport} report
 * @returns {string[]}
 */
export function troubles({ products, seasons, queues, problems }) {
  const failed = queues.reduce((sum, queue) => sum + queue.failed, 0);
  return [
    ...problems,
    products > 0 && `Planning has stalled for ${count(products, 'product')}.`,
    seasons > 0 && `Planning has stalled for ${count(seasons, 'season')}.`,
    failed > 0 && `Error queues hold ${count(failed, 'message')}.`,
    ...queues.filter(isUnread).map(queue => `No service is reading ${queue.name}.`),
  ].filter(sentence => sentence !== false);
}

/** Warns on every page that what it shows may be out of date. */
export function StallNotice() {
  const report = useStalls();
  const sentences = report ? troubles(report) : [];
  return sentences.length > 0 && html`
    <${Notice} tone="warning">
      <p>${sentences.join(' ')}</p>
      ${location.pathname !== '/activity' && html`<a class="button small" href="/activity">See stalled work</a>`}
    <//>`;
}
