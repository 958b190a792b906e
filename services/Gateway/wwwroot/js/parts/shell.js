import { useAction, useData } from '../lib/hooks.js';
import { send } from '../lib/http.js';
import { onConnection } from '../lib/live.js';
import { html, useEffect, useState } from '../lib/ui.js';
import { Brand } from './layout.js';
import { StallNotice } from './stalls.js';

const sections = [
  { label: 'Today', paths: ['/', '/start'] },
  { label: 'Needs attention', paths: ['/attention'] },
  { label: 'Products', paths: ['/products', '/product'] },
  { label: 'Suppliers', paths: ['/suppliers', '/supplier'] },
  { label: 'Stores', paths: ['/stores', '/store'] },
  { label: 'Summary', paths: ['/summary'] },
  { label: 'Seasons', paths: ['/seasons', '/season'] },
  { label: 'Activity', paths: ['/activity'] },
];

/** What stands around every page. */
export function Shell({ children }) {
  const session = useData('/ui/session');
  const signOut = useAction(async () => {
    await send('/ui/session', { method: 'DELETE' });
    location.assign('/sign-in');
  });
  return html`
    <a class="skip" href="#content">Skip to the content</a>
    <header class="top-bar">
      <div class="top-bar-row">
        <a href="/"><${Brand} /></a>
        <nav aria-label="Main">
          ${sections.map(({ label, paths }) => html`<a href=${paths[0]} aria-current=${paths.includes(location.pathname) ? 'page' : undefined}>${label}</a>`)}
        </nav>
        <${Connection} />
        ${session.data?.needsKey && html`<button class="small" onClick=${signOut.run}>Sign out</button>`}
      </div>
    </header>
    <main id="content" class="page" tabindex="-1"><${StallNotice} />${children}</main>`;
}

function Connection() {
  const [connected, setConnected] = useState();
  useEffect(() => onConnection(setConnected), []);
  const [state, words] = connected ? ['on', 'Live'] : connected === false ? ['off', 'Reconnecting…'] : ['', 'Connecting…'];
  return html`<span class="connection ${state}" role="status">${words}</span>`;
}
