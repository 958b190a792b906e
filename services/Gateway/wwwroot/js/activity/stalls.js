// @ts-check
import { count, whole } from '../lib/format.js';
import { useAction } from '../lib/hooks.js';
import { requestJson } from '../lib/http.js';
import { html } from '../lib/ui.js';
import { Failure, Notice } from '../parts/feedback.js';
import { Card, Table } from '../parts/layout.js';
import { Ago, SubjectLink } from '../parts/names.js';
import { isHeldUp, troubles, useStalls } from '../parts/stalls.js';

/** What holds planning up, and the button that sets it going again. It shows nothing while all is well. */
export function Stalls() {
  const report = useStalls();
  const replay = useAction(() => requestJson('/api/stalls/replay', { method: 'POST' }));
  const heldUp = report && troubles(report).length > 0;
  if (!report || !(heldUp || replay.result)) return null;

  const button = heldUp && html`
    <button class="primary" aria-disabled=${Boolean(replay.busy)} onClick=${replay.run}>Replay</button>`;
  const about = heldUp
    ? 'Replay moves failed messages back to their queues, and plans each stalled product and season again.'
    : 'Nothing is held up any more.';
  return html`
    <${Card} title="Stalled work" about=${about} actions=${button}>
      <${Failure} error=${replay.error} />
      ${replay.result && html`
        <${Notice} tone="good">
          Moved back ${count(replay.result.messages, 'message')}, and restarted ${count(replay.result.rounds, 'round')}.
        <//>`}
      <${Subjects} ...${report} />
      <${Queues} queues=${report.queues.filter(isHeldUp)} />
    <//>`;
}

/** @param {import('../parts/stalls.js').StallReport} report */
function Subjects({ products, seasons, oldest }) {
  const unlisted = products + seasons - oldest.length;
  return oldest.length > 0 && html`
    <${Table} label="Stalled products and seasons" head=${['Stalled', 'Waiting since']}>
      ${oldest.map(({ subject, since }) => html`
        <tr key=${`${subject.kind} ${subject.id}`}>
          <th scope="row"><${SubjectLink} ...${subject} /></th>
          <td><${Ago} time=${since} /></td>
        </tr>`)}
    <//>
    ${unlisted > 0 && html`<p class="hint">And ${whole(unlisted)} more.</p>`}`;
}

/** @param {{ queues: import('../parts/stalls.js').Queue[] }} props */
const Queues = ({ queues }) => queues.length > 0 && html`
  <${Table} label="Queues that are held up" head=${['Queue', 'Failed', 'Waiting', 'Replicas reading']}>
    ${queues.map(({ name, failed, waiting, consumers }) => html`
      <tr key=${name}>
        <th scope="row">${name}</th>
        ${[failed, waiting, consumers].map(figure => html`<td>${whole(figure)}</td>`)}
      </tr>`)}
  <//>`;
