import { defineComponent, type Shape, viewOf } from "salad_ui";
import { dispatchCommand } from "../../shared/commands";
import { stateless } from "../../shared/stateless";

interface Data extends Shape {
  /** `toaster` is the id of the one that shows the messages. */
  options: { toaster?: string; messages?: { key: string; toast: object }[] };
  /** `seen` are the messages of the last paint, as JSON. */
  state: { seen?: string[] };
}

/** Hands each new message of the flash to a toaster, and has the server clear it. */
defineComponent({
  name: "toast-flash",
  ...stateless,
  types: {} as Data,
  painted(_api, flash) {
    const { messages = [], toaster } = flash.options;
    const before = flash.state.seen ?? [];
    flash.state.seen = messages.map((message) => JSON.stringify(message));
    for (const message of messages) {
      if (before.includes(JSON.stringify(message))) continue;
      // After the patch, when the toaster has mounted too.
      queueMicrotask(() => {
        dispatchCommand(String(toaster), "add", { ...message.toast, view: viewOf(flash.el)?.id });
        flash.emit("shown", { key: message.key });
      });
    }
  },
});
