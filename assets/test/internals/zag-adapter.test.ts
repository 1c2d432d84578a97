// What assets/js/zag/machine.ts relies on in Zag's vanilla adapter, beyond its documented API.
import { createMachine } from "@zag-js/core";
import { VanillaMachine } from "@zag-js/vanilla";
import { expect, test } from "vitest";
import { settle } from "../../js/dom/settle";

const changed = (fact: string) =>
  `Zag's adapter has changed: it is no longer true that ${fact}. See zag/machine.ts.`;

/** A started machine that goes from "off" to "on", and runs `action` on the way. */
function toggle(action) {
  const machine = createMachine({
    initialState: () => "off",
    states: { off: { on: { FLIP: { target: "on", actions: ["act"] } } }, on: {} },
    implementations: { actions: { act: action } },
  });
  const adapter = new VanillaMachine(machine);
  adapter.start();
  return adapter;
}

test("an event runs in one microtask, and is published before `settle` resolves", async () => {
  const order = [];
  const adapter = toggle(() => order.push("action"));
  adapter.subscribe(() => order.push("published"));
  queueMicrotask(() => order.push("before"));
  adapter.send({ type: "FLIP" });
  queueMicrotask(() => order.push("after"));
  await settle();

  expect(order.slice(0, 2), changed("events are queued")).toEqual(["before", "action"]);
  expect(order, changed("a change is published within microtasks")).toContain("published");
});

test("actions and the service use a `send` and a `getById` that were replaced", async () => {
  let given: object;
  const adapter = toggle((params) => {
    given = params;
  });
  const { send } = adapter;
  const ours = { send: (event) => send(event), getById: () => null };
  adapter.send = ours.send;
  adapter.scope.getById = ours.getById;
  adapter.service.send({ type: "FLIP" });
  await settle();

  expect([given.send, adapter.service.send], changed("send can be replaced")).toEqual([
    ours.send,
    ours.send,
  ]);
  expect(given.scope.getById, changed("getById can be replaced")).toBe(ours.getById);
});

test("a state that cannot be set keeps a queued event from acting", async () => {
  let acted = false;
  const adapter = toggle(() => {
    acted = true;
  });
  adapter.send({ type: "FLIP" });
  adapter.state.set = () => {};
  await settle();

  expect(acted, changed("transitions go through state.set")).toBe(false);
});

test("props in a class are read anew each time, and not copied", () => {
  const props = Object.assign(new (class {})(), { nested: { a: 1 } });
  const machine = createMachine({
    props: ({ props }) => props,
    initialState: () => "off",
    states: { off: {} },
  });
  const { service } = new VanillaMachine(machine, () => props);
  props.nested = { a: 2 };

  expect(service.prop("nested"), changed("props in a class are left alone")).toBe(props.nested);
});
