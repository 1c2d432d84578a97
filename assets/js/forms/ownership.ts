import { type Json, toList } from "../dom/json";
import { pascal } from "../dom/names";
import { Offers } from "./offers";

/** A value that both the user and the server can set. */
export interface Owned<Options = Json, Value = Json[string]> {
  /**
   * Turns the server's JSON, which is `undefined` when unset, into the machine's value. It may give
   * back `current` if that means the same.
   */
  parse?(raw: Json[string], options: Options, current?: Value): Value;
  /** The Zag callback that reports a change, when it is not `on<Key>Change`. */
  callback?: string;
  /**
   * As much of a value as the markup under `root` offers. The rest comes back when it is offered.
   * Of a control's `value`, the choices that it has never offered stay too.
   */
  offered?(value: Value, root: HTMLElement, options: Options): Value;
  /** Until the user changes it, the control submits the server's own spelling of the value. */
  verbatim?: boolean;
}

/** How long after its acknowledgement a pushed value may still come back, say through PubSub. */
const ECHO_MS = 1000;

const sign = (value: unknown) => JSON.stringify(value ?? null);

/**
 * Decides who owns a value: the user at once, the server when its value changes.
 *
 * While the user's latest input is on its way, the server's value can only be older, so it waits.
 */
export class Ownership {
  readonly current: Json = {};
  /** The values of which only a part is on offer, whole. */
  private wanted: Json = {};
  /** The server's values as they were last taken over, each with the sign of what it became. */
  private taken: Record<string, { raw: unknown; became: string }> = {};
  private first: Json;
  /** The server's values as they were when last weighed. */
  private seen: Json;
  private pushed: { signs: string[]; until: number }[] = [];
  private flight: Promise<unknown> | undefined;
  private forced = false;
  private offline = false;
  private isRecovered = true;
  /** A `phx-change` is due, but waits for a debounce or for the join. */
  unsent = false;
  /** Set if the `value` is one or more choices. */
  readonly offers: Offers | undefined;
  /** The choices that stay although the markup has nothing to show for them. */
  unshown: string[] = [];

  constructor(
    readonly owned: Record<string, Owned>,
    options: Json,
  ) {
    this.offers = owned.value?.offered && new Offers();
    this.first = this.seen = options;
    this.reset(options);
  }

  /** Goes back to the server's value, or else to the default as it was first read. */
  reset(options: Json): void {
    this.unsent = false;
    for (const key in this.owned) {
      if (key in this.current && this.isPopup(key)) continue;
      const raw = options[key] ?? this.first[`default${pascal(key)}`];
      this.take(key, raw, this.parse(key, raw, options));
    }
  }

  /** Whether the server's values have to wait, for a reply or for the connection. */
  get isWaiting(): boolean {
    return !!this.flight || this.unsent || this.offline;
  }

  /** Takes a value from the user or from a command. */
  set(key: string, value: unknown): void {
    this.current[key] = value;
    delete this.wanted[key];
  }

  /** Takes a value that the browser has put into the control's inputs, spelled as it is submitted. */
  restore(key: string, raw: unknown, options: Json): void {
    this.take(key, raw, this.parse(key, raw, options));
  }

  /** The server's value as it came, or the default. */
  given(key: string): unknown {
    return this.taken[key]?.raw;
  }

  /** The server's own spelling of a `verbatim` value that has not been changed since. */
  unedited(key: string): unknown {
    const taken = this.owned[key]?.verbatim ? this.taken[key] : undefined;
    return taken?.became === sign(this.current[key]) ? taken.raw : undefined;
  }

  /** Cuts each value down to what may stay, and tells whether the markup shows something else. */
  narrow(root: HTMLElement, options: Json): boolean {
    for (const [key, { offered }] of Object.entries(this.owned)) {
      if (!offered) continue;
      const whole = key in this.wanted ? this.wanted[key] : this.current[key];
      const shown = offered(whole, root, options);
      const part = key === "value" ? this.keepStored(whole, shown, root, options) : shown;
      if (sign(part) !== sign(this.current[key])) this.current[key] = part;
      if (sign(part) === sign(whole)) delete this.wanted[key];
      else this.wanted[key] = whole;
    }
    return Object.keys(this.wanted).length + this.unshown.length > 0;
  }

  /**
   * Notes that the current values went to the server. `submitted` is how a form spells them.
   * `onReply` runs in the reply's first microtask, before LiveView gives the focus back to the form.
   */
  async push(
    ack: Promise<unknown>,
    submitted: unknown,
    wins: boolean,
    onReply?: () => void,
  ): Promise<void> {
    const signs = Object.keys(this.owned).map((key) => key + sign(this.current[key]));
    if (submitted !== undefined) signs.push(`value${sign(submitted)}`);
    this.pushed.push({ signs, until: Infinity });
    this.offers?.push(ack);
    this.flight = ack;
    this.forced ||= wins;
    await ack;
    // Replies come in order, so the last one stands for all.
    if (this.flight !== ack) return;
    this.flight = undefined;
    for (const entry of this.pushed)
      entry.until = Math.min(entry.until, performance.now() + ECHO_MS);
    onReply?.();
  }

  /** `isRecovered` tells whether LiveView will send the value again as it reconnects. */
  disconnect(isRecovered = true): void {
    this.offline = true;
    this.isRecovered = isRecovered;
  }

  /** A LiveView that mounts again forgets its assigns. Its first value is then no news. */
  reconnect(options: Json, inUse: boolean): void {
    this.offline = this.unsent = this.forced = false;
    this.flight = undefined;
    this.pushed = [];
    this.offers?.forget();
    if (options.controlled || !inUse || !this.isRecovered) return;
    for (const key of [...Object.keys(this.owned), "record"]) {
      if (sign(options[key]) === sign(this.first[key]))
        this.seen = { ...this.seen, [key]: options[key] };
    }
  }

  /** Takes over those of the server's values that win, and tells whether any did. */
  weigh(options: Json): boolean {
    if (this.isWaiting) return false;
    // Two records may have the same value. What the user did to the first must go all the same.
    const isNewRecord = options.record !== undefined && options.record !== this.seen.record;
    let won = isNewRecord;
    if (isNewRecord) this.offers?.forget();
    this.pushed = this.pushed.filter(({ until }) => until > performance.now());

    for (const key in this.owned) {
      const raw = options[key];
      const mayForce = !this.isPopup(key) && (raw !== undefined || options.controlled);
      const forced = (this.forced || isNewRecord) && mayForce;
      const isNews = forced || sign(raw) !== sign(this.seen[key]);
      if (!isNews && !this.pushed.length) continue;

      const value = this.parse(key, raw, options, this.current[key]);
      const isSame = sign(value) === sign(this.current[key]);
      const isEcho = this.crossOffEchoes(key, [sign(value), sign(raw)], isSame);
      if (!isNews || (isEcho && !isSame && !forced)) continue;
      this.take(key, raw, isSame ? this.current[key] : value);
      won ||= !isSame;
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

  private keepStored(whole: unknown, shown: unknown, root: HTMLElement, options: Json): unknown {
    const [{ offers }, chosen] = [this, [whole ?? []].flat()];
    if (!offers || !chosen.every((one) => typeof one === "string")) return shown;
    // While options load, or a LiveView mounts again, the markup says nothing of what is on offer.
    if (options.loading || this.offline) {
      this.unshown = this.unshown.filter((one) => chosen.includes(one));
      return whole;
    }
    const [unlisted, inMarkup] = [new Set(toList(options.unlisted)), new Set(toList(shown))];
    const offered = [...inMarkup].filter((one) => !unlisted.has(one));
    const kept = offers.keep(chosen, offered, toList(this.given("value")), root);
    this.unshown = kept.filter((one) => !inMarkup.has(one) && !offers.taken.has(one));
    return Array.isArray(whole) ? kept : (kept[0] ?? (inMarkup.size ? null : shown));
  }

  private take(key: string, raw: unknown, value: unknown): void {
    this.set(key, value);
    this.taken[key] = { raw, became: sign(value) };
  }

  /** Tells whether the server's value is one that was pushed, in one of its spellings. */
  private crossOffEchoes(key: string, spellings: string[], isCurrent: boolean): boolean {
    const echoed = this.pushed.findLastIndex(({ signs }) =>
      spellings.some((spelling) => signs.includes(key + spelling)),
    );
    if (isCurrent || echoed === this.pushed.length - 1) {
      // The server has caught up, so no echo is left to come.
      for (const entry of this.pushed)
        entry.signs = entry.signs.filter((it) => !it.startsWith(key));
    }
    return echoed >= 0;
  }

  /** A control's `open` is no part of its value, so a submit, a reset or `controlled` leaves it. */
  private isPopup(key: string): boolean {
    return key === "open" && "value" in this.owned;
  }
}
