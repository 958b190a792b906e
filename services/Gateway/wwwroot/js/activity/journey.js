import { dateAndTime, duration, whole } from '../lib/format.js';
import { html } from '../lib/ui.js';
import { Card } from '../parts/layout.js';
import { SubjectLink } from '../parts/names.js';
import { SupplierLink } from '../suppliers/names.js';
import { Outcome, elapsed } from './outcomes.js';

const MostCauses = 5;

const work = {
  forecast: 'Update the forecast',
  bound: 'Prove a lower bound',
  search: 'Search for levels',
  price: 'Price the levels',
  solve: 'Work out the orders',
  simulate: 'Simulate the season',
  decide: 'Decide',
  orders: 'Propose orders',
  project: 'Project the stock',
};

/** One update, from its arrival to the notification. */
export function Journey({ type, subject, supplier, reason, time, traceId, causes, steps, dashboard }) {
  const events = causes.slice(-MostCauses).map(cause => cause.eventId).join(', ');
  const title = subject ? html`<${SubjectLink} ...${subject} />`
    : supplier ? html`<${SupplierLink} id=${supplier} />`
    : 'Unreadable event';
  return html`
    <${Card} title=${title} about=${reason} actions=${html`<${Outcome} type=${type} />`}>
      ${steps.length > 0 && html`<${Waterfall} steps=${steps} start=${Date.parse(causes[0].receivedAt)} total=${elapsed({ causes, time })} />`}
      <dl class="facts">
        ${causes.length > 0 && html`<div><dt>Caused by</dt><dd><bdi>${events}</bdi>${causes.length > MostCauses && ` and ${whole(causes.length - MostCauses)} more`}</dd></div>`}
        <div><dt>Ended</dt><dd>${dateAndTime(time)}</dd></div>
        <div>
          <dt>Trace</dt>
          <dd><code>${dashboard ? html`<a href="${dashboard.replace(/\/$/, '')}/traces/detail/${traceId}" target="_blank" rel="noopener">${traceId}</a>` : traceId}</code></dd>
        </div>
      </dl>
    <//>`;
}

function Waterfall({ steps, start, total }) {
  // Machines' clocks differ a little, so every bar is kept on the scale.
  const at = time => Math.max(0, Math.min(100, 100 * (time - start) / (total || 1)));
  const span = (from, to) => ({ left: `${at(from)}%`, width: `${Math.max(0, at(to) - at(from))}%` });
  const timed = steps.map((step, index) => ({
    ...step,
    queued: index === 0 ? start : Date.parse(steps[index - 1].endedAt),
    from: Date.parse(step.startedAt),
    to: Date.parse(step.endedAt),
  }));
  const working = timed.reduce((sum, { from, to }) => sum + to - from, 0);
  return html`
    <figure class="chart">
      <ol class="waterfall" aria-label="Steps">
        ${timed.map(({ name, service, queued, from, to }) => html`
          <li>
            <span>${work[name] ?? name}<span class="hint">${service}</span></span>
            <span class="lane" aria-hidden="true"><i class="faint" style=${span(queued, from)}></i><i class="plan" style=${span(from, to)}></i></span>
            <span class="took">${duration(to - from)}</span>
          </li>`)}
      </ol>
      <figcaption class="legend">
        <span><i class="key plan"></i>Working <b>${duration(working)}</b></span>
        <span><i class="key faint"></i>Waiting in queues <b>${duration(total - working)}</b></span>
        <b class="picked">${duration(total)} in all</b>
      </figcaption>
    </figure>`;
}
