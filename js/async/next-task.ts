interface Host {
  setImmediate?(callback: () => void): unknown;
  readonly MessageChannel?: typeof MessageChannel;
  setTimeout?(callback: () => void): unknown;
}

/**
 * Resolves once the host has had a turn. A timer is the last resort, since a hidden tab gets one a second
 * at best. `scheduler.yield` is of no use: it resumes ahead of timers and messages, which Chromium then
 * holds back until the sort is over, and lets a frame through only every 100 ms.
 */
export function nextTask(): Promise<void> {
  const host = globalThis as Host;
  return new Promise((resume) => {
    if (host.setImmediate) {
      host.setImmediate(resume);
    } else if (host.MessageChannel) {
      const { port1, port2 } = new host.MessageChannel();
      // There and back, or Chromium would put a timer that is due behind the next slice.
      port1.onmessage = () => {
        port1.postMessage(undefined);
      };
      port2.onmessage = () => {
        // An open port would keep a process alive.
        port2.close();
        resume();
      };
      port2.postMessage(undefined);
    } else if (host.setTimeout) {
      host.setTimeout(resume);
    } else {
      resume();
    }
  });
}
