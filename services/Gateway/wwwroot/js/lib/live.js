// One stream of notifications for the whole page.
const RetryMilliseconds = 3000;

const listeners = new Set();
const watchers = new Set();
let source, retry;

/** Hears each notification, and null on connecting, when some may have been missed. Returns a function that stops it. */
export const onNotification = listener => add(listeners, listener);

/** Hears true or false as the connection comes and goes. */
export const onConnection = watcher => add(watchers, watcher);

function add(set, member) {
  set.add(member);
  if (!source) connect();
  return () => set.delete(member);
}

const tell = (set, news) => set.forEach(member => member(news));

function disconnect() {
  clearTimeout(retry);
  source?.close();
}

// A browser allows six connections to a server, so a tab in the background gives its own up.
function connect() {
  disconnect();
  if (document.hidden) return;
  source = new EventSource('/api/notifications');
  source.onopen = () => {
    tell(watchers, true);
    tell(listeners, null);
  };
  source.onmessage = event => tell(listeners, JSON.parse(event.data));
  source.onerror = () => {
    tell(watchers, false);
    // The browser would give up for good after an error page, such as a proxy's during a restart.
    disconnect();
    retry = setTimeout(connect, RetryMilliseconds);
  };
}

document.addEventListener('visibilitychange', () => watchers.size + listeners.size > 0 && connect());
