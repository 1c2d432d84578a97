import type { Machine, MachineSchema, Service } from "@zag-js/core";
import { isEqual } from "@zag-js/utils";
import { VanillaMachine } from "@zag-js/vanilla";
import type { Ids } from "../dom/ids";
import type { Json } from "../dom/json";
import { type Modal, trackModal } from "../dom/modal";
import type { Provenance } from "./origin";

/** Zag deep-copies a plain object of props on every read of one. It leaves a class alone. */
class MachineProps {}

/** What a machine does when some of its props or context change. */
interface Tracker {
  read(): unknown[];
  last: unknown[];
  react(): void;
}

/**
 * A running Zag machine whose props can be replaced. The adapter's own `updateProps` cannot unset a
 * prop, and nests a closure per call, until the stack overflows.
 */
export class RunningMachine {
  private adapter: VanillaMachine<MachineSchema>;
  private given: Json = {};
  private resolved: Json | undefined;
  private trackers: Tracker[] = [];

  constructor(
    machine: Machine<MachineSchema>,
    props: Json,
    ids: Ids,
    modal: Modal,
    provenance: Provenance,
  ) {
    const { implementations } = machine;
    const effects = {
      ...implementations?.effects,
      // The core follows resets and fieldsets. Zag would report a reset as the user's change.
      trackFormControl: () => undefined,
      trackFormControlState: () => undefined,
      hideContentBelow: ({ prop }: { prop(key: string): unknown }) =>
        prop("modal") ? trackModal(modal) : undefined,
    };
    const resolve: typeof machine.props = (params) => {
      this.resolved ??= machine.props?.(params) ?? params.props;
      return this.resolved;
    };
    // The adapter runs its trackers only when it sees a change, and it cannot see ours to the props.
    const track = (deps: (() => unknown)[], react: () => void) => {
      const read = () => deps.map((dep) => dep());
      this.trackers.push({ read, last: read(), react });
    };

    this.setProps(props);
    this.adapter = new VanillaMachine(
      {
        ...machine,
        props: resolve,
        watch: (params) => machine.watch?.({ ...params, track }),
        implementations: { ...implementations, effects },
      } as typeof machine,
      () => this.given,
    );
    const { send, scope } = this.adapter;
    this.adapter.send = (event) => provenance.carry(() => send(event));
    // A part's real id may be the user's, and so differ from the one that Zag looks it up by.
    Object.assign(scope, {
      ids: Object.assign(ids.option, props.ids),
      getById: (id: string) => ids.find(id),
    });
  }

  get service(): Service<MachineSchema> {
    return this.adapter.service;
  }

  start(onChange: () => void): void {
    this.adapter.subscribe(onChange);
    this.adapter.start();
  }

  setProps(props: Json): void {
    const set = Object.entries(props).filter(([, value]) => value !== undefined);
    this.given = Object.assign(new MachineProps(), Object.fromEntries(set));
    this.resolved = undefined;
  }

  /** Has the machine act on the props and context that changed. */
  watch(): void {
    for (const tracker of this.trackers) {
      const now = tracker.read();
      if (isEqual(tracker.last, now)) continue;
      tracker.react();
      tracker.last = now;
    }
  }

  stop(): void {
    // An event that is still queued must not start effects that nothing would end.
    this.adapter.state.set = () => {};
    this.adapter.stop();
  }
}
