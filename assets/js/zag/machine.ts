import type { Machine, MachineSchema, Service } from "@zag-js/core";
import { VanillaMachine } from "@zag-js/vanilla";
import type { Ids } from "../dom/ids";
import { trackModal } from "../dom/modal";
import type { Json } from "../runtime/options";

/** Zag deep-copies a plain object of props on every read of one. It leaves a class alone. */
class MachineProps {}

/** A running Zag machine whose props can be replaced, which `updateProps` cannot do. */
export class RunningMachine {
  private adapter: VanillaMachine<MachineSchema>;
  private given: Json = {};
  private resolved: Json | undefined;

  constructor(
    machine: Machine<MachineSchema>,
    props: Json,
    ids: Ids,
    content: () => HTMLElement | undefined,
  ) {
    const { implementations } = machine;
    const effects = {
      ...implementations?.effects,
      // The engine follows resets and fieldsets. Zag would report a reset as the user's change.
      trackFormControl: () => undefined,
      trackFormControlState: () => undefined,
      hideContentBelow: ({ prop }: { prop(key: string): unknown }) =>
        prop("modal") ? trackModal(content) : undefined,
    };
    const resolve: typeof machine.props = (params) => {
      this.resolved ??= machine.props?.(params) ?? params.props;
      return this.resolved;
    };

    this.setProps(props);
    this.adapter = new VanillaMachine(
      {
        ...machine,
        props: resolve,
        implementations: { ...implementations, effects },
      } as typeof machine,
      () => this.given,
    );
    Object.assign(this.adapter.scope, {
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

  /** Has the machine act on the props that changed. */
  watch(): void {
    (this.adapter as unknown as { callTrackers(): void }).callTrackers();
  }

  stop(): void {
    // An event that is still queued must not start effects that nothing would end.
    this.adapter.state.set = () => {};
    this.adapter.stop();
  }
}
