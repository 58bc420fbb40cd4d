import type { Stream } from '../running/runner.ts';
import { type Answer, readReply, type Request } from './protocol.ts';

// No `data:` here: Pyodide refuses to start in a classic worker that can import such a script.
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' blob:; worker-src blob:";

// The frame only lends the worker its opaque origin and its policy. No program ever runs in the frame itself.
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  onmessage = null;
  self.worker = new Worker(URL.createObjectURL(new Blob([data], { type: 'text/javascript' })));
  worker.onerror = (event) => ports[1].postMessage({ kind: 'crashed', message: event.message || 'The worker failed.' });
  worker.postMessage(null, [ports[0]]);
};
</script>`;

export interface Sandbox {
  /** One request at a time. */
  ask(request: Request, onOutput?: (text: string, stream: Stream) => void): Promise<Answer>;
  /** Ends whatever is running, at once. A request under way is answered with `crashed`. */
  close(): void;
}

/** A worker that runs `script` with no reach to this page, its storage or the network. */
export function openSandbox(script: Blob): Sandbox {
  const frame = Object.assign(document.createElement('iframe'), { hidden: true, title: 'Sandbox', srcdoc: FRAME });
  frame.setAttribute('sandbox', 'allow-scripts');
  const [toWorker, toFrame] = [new MessageChannel(), new MessageChannel()];
  frame.addEventListener('load', () => frame.contentWindow?.postMessage(script, '*', [toWorker.port2, toFrame.port2]), {
    once: true,
  });
  document.body.append(frame);

  let asking: { resolve: (answer: Answer) => void; onOutput?: (text: string, stream: Stream) => void } | undefined;
  let ended: Answer | undefined;

  function answer(reply: Answer): void {
    if (reply.kind === 'crashed') ended ??= reply;
    asking?.resolve(reply);
    asking = undefined;
  }

  for (const { port1 } of [toWorker, toFrame]) {
    port1.onmessage = ({ data }): void => {
      const reply = readReply(data);
      if (reply.kind === 'output') asking?.onOutput?.(reply.text, reply.stream);
      else answer(reply);
    };
  }

  return {
    ask: (request, onOutput) =>
      new Promise((resolve) => {
        if (ended) return resolve(ended);
        asking = { resolve, onOutput };
        toWorker.port1.postMessage(request);
      }),
    close() {
      // Removing the frame stops a busy worker immediately; `terminate()` would wait two seconds.
      frame.remove();
      toWorker.port1.close();
      toFrame.port1.close();
      answer({ kind: 'crashed', message: 'Stopped.' });
    },
  };
}
