import { useAction } from './lib/hooks.js';
import { postJson } from './lib/http.js';
import { html } from './lib/ui.js';
import { Failure } from './parts/feedback.js';
import { Field, Form, Submit } from './parts/forms.js';
import { Brand, PageHead } from './parts/layout.js';

export const standsAlone = true;

export function Page({ query }) {
  const signIn = useAction(async form => {
    await postJson('/ui/session', { key: form.elements.key.value });
    location.replace(onThisSite(query.next));
  });
  return html`
    <main class="sign-in">
      <${Brand} />
      <div class="card">
        <${PageHead} title="Sign in">Enter this installation's key.<//>
        <${Form} action=${signIn}>
          <${Field} label="API key" control=${props => html`<input ...${props} name="key" type="password" autocomplete="current-password" required autofocus />`} />
          <${Failure} error=${signIn.error} />
          <${Submit} action=${signIn} busy="Signing in…">Sign in<//>
        <//>
      </div>
    </main>`;
}

/** Anyone can write a link to this page, so it leads on to no other site. */
function onThisSite(address = '/') {
  return URL.canParse(address, location.origin) && new URL(address, location.origin).origin === location.origin ? address : '/';
}
