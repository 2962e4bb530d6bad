// Runs jobs in workers, one at a time in each. Long work is cancelled by ending its worker.

import { asset, compile, download } from "./release.ts";

/** A job that has run this long is ended when it is no longer wanted. A shorter one is cheaper to let finish. */
const PATIENCE_MS = 120;

type Answer = (outcome?: Uint8Array | string) => void;

interface Job {
  channel: number;
  topic: number;
  request: Uint8Array;
  answer: Answer;
}

class Lane {
  private module?: Promise<WebAssembly.Module>;
  private worker?: Worker;
  private isReady = false;
  private queue: Job[] = [];
  private running?: { job: Job; since: number; isUnwanted: boolean };

  constructor(private readonly name: string) {}

  start(module?: Promise<Response>): void {
    if (this.worker) return;
    const worker = (this.worker = new Worker(asset(`${this.name}.js`), { type: "module" }));
    const failToLoad = (): void => {
      if (this.worker !== worker) return;
      this.module = undefined;
      this.end();
      const failure = "A part of Chalkform could not be loaded. Check the connection and reload; your text is kept.";
      for (const job of this.queue.splice(0)) job.answer(failure);
    };
    worker.onerror = failToLoad;
    worker.onmessage = ({ data }: MessageEvent<Uint8Array | "ready" | "failed">): void => {
      if (this.worker !== worker) return;
      if (data === "failed") {
        this.end("Chalkform ran into a fault of its own on this input. Your text is kept; change it to go on.");
      } else if (data === "ready") {
        this.isReady = true;
      } else {
        const { running } = this;
        this.running = undefined;
        running?.job.answer(running.isUnwanted ? undefined : data);
      }
      this.runNext();
    };
    this.module ??= compile(module ?? download(`${this.name}.wasm`));
    this.module.then((compiled) => worker.postMessage(compiled), failToLoad);
  }

  submit(job: Job): void {
    this.withdraw(job.channel, job.topic);
    this.queue.push(job);
    this.runNext();
  }

  /** Drops the waiting job of `channel`, and the running one unless it has the topic `kept`. */
  withdraw(channel: number, kept?: number): void {
    const at = this.queue.findIndex((job) => job.channel === channel);
    if (at >= 0) this.queue.splice(at, 1)[0]?.answer();
    const { running } = this;
    if (running?.job.channel !== channel || running.job.topic === kept || running.isUnwanted) return;
    running.isUnwanted = true;
    const interrupt = (): void => {
      if (this.running !== running) return;
      this.end();
      this.runNext();
    };
    setTimeout(interrupt, running.since + PATIENCE_MS - performance.now());
  }

  private runNext(): void {
    if (this.queue.length > 0) this.start();
    const job = this.isReady && !this.running ? this.queue.shift() : undefined;
    if (!job) return;
    this.running = { job, since: performance.now(), isUnwanted: false };
    this.worker?.postMessage(job.request, [job.request.buffer]);
  }

  private end(failure?: string): void {
    const { running } = this;
    this.worker?.terminate();
    this.worker = this.running = undefined;
    this.isReady = false;
    running?.job.answer(failure);
  }
}

const lanes = new Map<string, Lane>();

/** A lane is named after its module. With a number, as in `tools#2`, it is a further worker of that module. */
function lane(name: string): Lane {
  const found = lanes.get(name) ?? new Lane(name.replace(/#\d+$/, ""));
  lanes.set(name, found);
  return found;
}

/** Starts a worker before its first job, from a module that is already on its way. */
export function prepare(worker: string, module: Promise<Response>): void {
  lane(worker).start(module);
}

export function submit(worker: string, channel: number, topic: number, request: Uint8Array, answer: Answer): void {
  lane(worker).submit({ channel, topic, request, answer });
}

export function cancel(worker: string, channel: number): void {
  lane(worker).withdraw(channel);
}
