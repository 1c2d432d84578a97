import { pascal } from "../dom/names";
import type { Json } from "../runtime/options";

/** A value that both the user and the server can set. */
export interface Owned {
  /**
   * Turns the server's JSON, which is `undefined` when unset, into the machine's value. It may give
   * back `current` if that means the same.
   */
  parse?(raw: Json[string], options: Json, current?: Json[string]): unknown;
  /** The Zag callback that reports a change, when it is not `on<Key>Change`. */
  callback?: string;
}

/** How long after its acknowledgement a pushed value may still come back, say through PubSub. */
const ECHO_MS = 1000;

const sign = (value: unknown) => JSON.stringify(value ?? null);

/**
 * Decides who owns a value: the user at once, the server when its value changes.
 *
 * While the user's latest input is on its way, the server's value can only be older, so it waits.
 */
export class Values {
  readonly current: Json = {};
  private first: Json;
  /** The server's values as they were when last weighed. */
  private seen: Json;
  private pushed: { signs: string[]; until: number }[] = [];
  private flight: Promise<unknown> | undefined;
  private forced = false;
  private offline = false;
  /** A `phx-change` is due but debounced. */
  unsent = false;

  constructor(
    private owned: Record<string, Owned>,
    options: Json,
  ) {
    this.first = this.seen = options;
    this.reset(options);
  }

  /** Goes back to the server's value, or else to the default as it was first read. */
  reset(options: Json): void {
    for (const key in this.owned) {
      if (key in this.current && this.isPopup(key)) continue;
      this.current[key] = this.parse(
        key,
        options[key] ?? this.first[`default${pascal(key)}`],
        options,
      );
    }
  }

  /** Notes that the current values went to the server. `submitted` is how a form spells them. */
  async push(ack: Promise<unknown>, submitted: unknown, wins: boolean): Promise<void> {
    const signs = Object.keys(this.owned).map((key) => key + sign(this.current[key]));
    if (submitted !== undefined) signs.push(`value${sign(submitted)}`);
    this.pushed.push({ signs, until: Infinity });
    this.flight = ack;
    this.forced ||= wins;
    this.unsent = false;
    await ack;
    // Replies come in order, so the last one stands for all.
    if (this.flight !== ack) return;
    this.flight = undefined;
    for (const entry of this.pushed)
      entry.until = Math.min(entry.until, performance.now() + ECHO_MS);
  }

  disconnect(): void {
    this.offline = true;
  }

  /** A LiveView that mounts again forgets its assigns. Its first value is then no news. */
  reconnect(options: Json, inUse: boolean): void {
    this.offline = this.unsent = this.forced = false;
    this.flight = undefined;
    this.pushed = [];
    if (options.controlled || !inUse) return;
    for (const key in this.owned) {
      if (sign(options[key]) === sign(this.first[key]))
        this.seen = { ...this.seen, [key]: options[key] };
    }
  }

  /** Takes over those of the server's values that win, and tells whether any did. */
  weigh(options: Json): boolean {
    if (this.flight || this.unsent || this.offline) return false;
    let won = false;
    this.pushed = this.pushed.filter(({ until }) => until > performance.now());

    for (const key in this.owned) {
      const raw = options[key];
      const forced = this.forced && !this.isPopup(key) && (raw !== undefined || options.controlled);
      const isNews = forced || sign(raw) !== sign(this.seen[key]);
      if (!isNews && !this.pushed.length) continue;

      const value = this.parse(key, raw, options, this.current[key]);
      const isSame = sign(value) === sign(this.current[key]);
      const echoed = this.pushed.findLastIndex(
        ({ signs }) => signs.includes(key + sign(value)) || signs.includes(key + sign(raw)),
      );
      if (isSame || echoed === this.pushed.length - 1) {
        // The server has caught up, so no echo is left to come.
        for (const entry of this.pushed)
          entry.signs = entry.signs.filter((it) => !it.startsWith(key));
      }
      if (isSame || !isNews || (!forced && echoed >= 0)) continue;
      this.current[key] = value;
      won = true;
    }
    if (won) this.pushed = [];
    this.seen = options;
    this.forced = false;
    return won;
  }

  parse(key: string, raw: unknown, options: Json, current?: unknown): unknown {
    const parse = this.owned[key]?.parse;
    return parse ? parse(raw, options, current) : (raw ?? (key === "open" ? false : undefined));
  }

  /** A control's `open` is no part of its value, so a submit, a reset or `controlled` leaves it. */
  private isPopup(key: string): boolean {
    return key === "open" && "value" in this.owned;
  }
}
