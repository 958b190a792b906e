import { html } from '../lib/ui.js';
import { Badge } from '../parts/feedback.js';

const outcomes = {
  'policy.published': ['good', 'New levels'],
  'policy.kept': ['', 'Levels kept'],
  'orders.proposed': ['good', 'Orders proposed'],
  'orders.withheld': ['warning', 'Orders withheld'],
  'orders.accepted': ['good', 'Orders accepted'],
  'purchase-order.changed': ['good', 'Purchase order'],
  'product.deleted': ['', 'Deleted'],
  'first-order.published': ['good', 'First order'],
  'second-order.published': ['good', 'Second order'],
  'second-order.kept': ['', 'Order kept'],
  'update.rejected': ['bad', 'Refused'],
};

export function Outcome({ type }) {
  const [tone, label] = outcomes[type] ?? ['', type];
  return html`<${Badge} tone=${tone}>${label}<//>`;
}

/** Milliseconds from the arrival of a journey's first event to its end. */
export const elapsed = ({ causes, time }) => Math.max(0, Date.parse(time) - Date.parse(causes[0]?.receivedAt ?? time));
