import { requestJson } from './http.js';
import { onNotification } from './live.js';
import { useEffect, useLayoutEffect, useRef, useState } from './ui.js';

const RestMilliseconds = 700;

/**
 * Loads JSON, and keeps the last answer while the next is on its way.
 * It loads again on `reload()`, when `version` changes, after a notification for which `live` is true, and `every` so many milliseconds.
 */
export function useData(url, { live, every, version } = {}) {
  const [state, setState] = useState({});
  const reload = useRef();

  useEffect(() => {
    const leaving = new AbortController();
    const load = oneAtATime(async () => {
      if (leaving.signal.aborted) return;
      const answer = await requestJson(url, { signal: leaving.signal }).then(data => ({ data, error: null }), error => ({ error }));
      if (!leaving.signal.aborted) setState(before => ({ ...before, ...answer, url }));
    });
    reload.current = load;
    load();
    const stopListening = live && onNotification(notification => (notification === null || live(notification)) && load());
    const timer = every && setInterval(() => document.hidden || load(), every);
    return () => {
      leaving.abort();
      stopListening?.();
      clearInterval(timer);
    };
  }, [url, version]);

  return { data: state.data, error: state.error, loading: state.url !== url, reload: () => reload.current() };
}

/** However many calls come during a run, one more follows, after a rest that is longer for slower work. */
function oneAtATime(work) {
  let [running, wanted] = [false, false];
  return async () => {
    wanted = true;
    if (running) return;
    running = true;
    while (wanted) {
      wanted = false;
      const started = performance.now();
      await work();
      await new Promise(resume => setTimeout(resume, Math.max(RestMilliseconds, 3 * (performance.now() - started))));
    }
    running = false;
  };
}

/** Something that the user sets off. `work` is given the argument of `run`, and a signal that a later run or `reset()` aborts. */
export function useAction(work) {
  const [state, setState] = useState({});
  const current = useRef();
  const restart = () => {
    current.current?.abort();
    return (current.current = new AbortController()).signal;
  };
  return {
    ...state,
    async run(argument) {
      const signal = restart();
      setState(({ result }) => ({ busy: true, result }));
      const outcome = await work(argument, signal).then(result => ({ result }), error => ({ error }));
      if (!signal.aborted) setState(outcome);
    },
    reset() {
      restart();
      setState({});
    },
  };
}

/** A ref for an element, and that element's width in pixels. */
export function useWidth() {
  const ref = useRef();
  const [width, setWidth] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(Math.floor(entry.contentRect.width)));
    observer.observe(ref.current);
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}
