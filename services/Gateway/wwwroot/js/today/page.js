// @ts-check
import { useData } from '../lib/hooks.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Loaded } from '../parts/feedback.js';
import { PageHead } from '../parts/layout.js';
import { WeekFiles } from './files.js';
import { Orders } from './orders.js';
import { RecentUploads } from './recent-uploads.js';

/** @param {{ query: Record<string, string> }} props */
export function Page({ query }) {
  // Each count tells the other parts to load again.
  const [added, setAdded] = useState(0);
  const [undone, setUndone] = useState(0);
  const list = useData('/ui/products?limit=1', { version: undone });
  const isNewcomer = list.data?.total === 0;
  useEffect(() => {
    if (isNewcomer) location.replace('/start');
  }, [isNewcomer]);

  return html`
    <${PageHead} title="Today" actions=${html`<a class="button" href="/start">Lead times and costs</a>`}>
      Add the latest sales and stock, then check and accept the orders.
    <//>
    <${Loaded} from=${list} show=${() => !isNewcomer && html`
      <${WeekFiles} undone=${undone} onAdded=${() => setAdded(added + 1)} />
      <${Orders} query=${query} version=${added + undone} />
      <${RecentUploads} version=${added} onUndone=${() => setUndone(undone + 1)} />`} />`;
}
