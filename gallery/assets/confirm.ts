import { Component, type ComponentConfig, register } from "salad_ui";

class Confirm extends Component {
  static override runsEarly = true;

  getComponentConfig(): ComponentConfig {
    return {
      stateMachine: {
        idle: { enter: () => this.getPart("trigger")?.focus(), transitions: { ask: "asking" } },
        asking: {
          enter: () => this.getPart("cancel")?.focus(),
          transitions: { cancel: "idle" },
        },
      },
      events: {
        idle: { mouseMap: { trigger: { click: "ask" } } },
        asking: {
          mouseMap: { cancel: { click: "cancel" }, accept: { click: "accept" } },
          keyMap: { Escape: "cancel" },
        },
      },
      hiddenConfig: {
        idle: { trigger: false, content: true },
        asking: { trigger: true, content: false },
      },
      ariaConfig: {
        content: { all: { role: "group", labelledby: () => this.getPartId("question") } },
      },
    };
  }

  accept(): void {
    this.pushEvent("confirmed", { item: this.options.item });
    this.transition("cancel");
  }
}

register("confirm", Confirm);
