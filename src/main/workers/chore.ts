/** Work that a closed Gloss left undone is looked for only once the start is well over. */
const LEFT_OVER_LOOK_MS = 15_000;

/** Runs work a while after it is woken, one run at a time. While nothing wakes it, it holds no timer. */
export class Chore {
  private timer: NodeJS.Timeout | undefined;
  private dueAt = Infinity;
  private running: Promise<void> | undefined;
  private isWokenAgain = false;
  private holds = 0;

  /** `work` reports its own failures. */
  constructor(
    private readonly work: () => Promise<void>,
    private readonly delayMs: number,
  ) {
    this.wake(LEFT_OVER_LOOK_MS);
  }

  get isHeld(): boolean {
    return this.holds > 0;
  }

  wake(delayMs = this.delayMs): void {
    if (this.running || this.isHeld) return void (this.isWokenAgain = true);
    if (performance.now() + delayMs >= this.dueAt) return;
    clearTimeout(this.timer);
    this.dueAt = performance.now() + delayMs;
    this.timer = setTimeout(() => this.run(), delayMs).unref();
  }

  /** Starts no run until the function that this gives is called, which wakes it. */
  hold(): () => void {
    this.holds++;
    this.clearTimer();
    return () => {
      this.holds--;
      this.wake();
    };
  }

  async settled(): Promise<void> {
    await this.running;
  }

  private clearTimer(): void {
    clearTimeout(this.timer);
    this.dueAt = Infinity;
  }

  private run(): void {
    this.clearTimer();
    this.isWokenAgain = false;
    this.running = this.work().finally(() => {
      this.running = undefined;
      if (this.isWokenAgain) this.wake();
    });
  }
}
