// One use of each overlay: it is opened, acted in, and closed in more than one way.
import {
  button,
  click,
  clickOutside,
  hover,
  narrowToPhone,
  press,
  role,
  type Step,
  text,
  waitFor,
} from "./steps";
import type { Use } from "./uses";

const ROOT = `id="it" phx-value-row="7" {@on}`;
const OPEN = `<.button phx-click="open" phx-value-id="1">Open</.button>`;
const ACT = `phx-click="act" phx-value-id="2"`;
const ITEMS = `
  <.menu_item value="a" ${ACT}>Act</.menu_item>
  <.menu_checkbox_item value="b">Tick</.menu_checkbox_item>`;

const open = click(button("Open"));
const act = click(text("Act"));
const toggle = click(button("Toggle"));

/** A component with a trigger and a content. */
const overlay = (name: string, content: string, steps: Step[], trigger = OPEN): Use => ({
  markup: `
    <.${name} ${ROOT}>
      <.${name}_trigger>${trigger}</.${name}_trigger>
      <.${name}_content aria-label="It">${content}</.${name}_content>
    </.${name}>`,
  steps,
});

const panel = (name: string): Use => ({
  ...overlay(name, `<.${name}_close><.button ${ACT}>Act</.button></.${name}_close>`, [
    open,
    act,
    press("Enter", "Escape", "Enter"),
    clickOutside,
  ]),
  unmapped: ["on-close-request"],
});

export const overlays: Record<string, Use> = {
  dialog: panel("dialog"),
  "dialog-guarded": { ...panel("dialog"), unmapped: [], steps: [open, press("Escape"), act] },
  sheet: panel("sheet"),
  drawer: panel("drawer"),
  popover: panel("popover"),
  alert_dialog: {
    ...overlay("alert_dialog", `<.alert_dialog_action ${ACT}>Act</.alert_dialog_action>`, [
      open,
      act,
      press("Enter", "Escape"),
    ]),
    unmapped: ["on-close-request"],
  },
  collapsible: overlay("collapsible", "More", [open, press("Enter")]),
  tooltip: overlay("tooltip", "Hint", [press("Tab"), waitFor(text("Hint")), press("Escape")]),
  hover_card: overlay("hover_card", `<.button ${ACT}>Act</.button>`, [
    hover(button("Open")),
    waitFor(text("Act")),
    act,
    press("Escape"),
  ]),
  floating_panel: {
    markup: `
      <.floating_panel ${ROOT}>
        <.floating_panel_trigger>${OPEN}</.floating_panel_trigger>
        <.floating_panel_content title="It">Notes</.floating_panel_content>
      </.floating_panel>`,
    steps: [open, press("ArrowRight", "Escape")],
  },

  dropdown_menu: overlay(
    "dropdown_menu",
    `<.dropdown_menu_item value="a" ${ACT}>Act</.dropdown_menu_item>
     <.dropdown_menu_checkbox_item value="b" on-checked-change="ticked">Tick</.dropdown_menu_checkbox_item>`,
    [open, act, press("Enter", "End", "Enter", "Escape")],
  ),
  context_menu: overlay(
    "context_menu",
    ITEMS,
    [click(text("Area"), "right"), act, click(text("Area"), "right"), press("Escape")],
    "Area",
  ),
  menu: {
    markup: `<.menu ${ROOT} aria-label="It">${ITEMS}</.menu>`,
    steps: [act, press("ArrowDown", "Enter")],
  },
  menu_sub: {
    markup: `
      <.menu id="menu" aria-label="It">
        <.menu_sub ${ROOT}>
          <.menu_sub_trigger>More</.menu_sub_trigger>
          <.menu_sub_content>${ITEMS}</.menu_sub_content>
        </.menu_sub>
      </.menu>`,
    steps: [press("Tab", "Home", "ArrowRight", "ArrowLeft", "ArrowRight", "Enter")],
  },
  menubar_menu: {
    markup: `
      <.menubar id="bar" aria-label="Bar">
        <.menubar_menu ${ROOT} label="File">${ITEMS}</.menubar_menu>
      </.menubar>`,
    steps: [click(text("File")), act, press("Enter", "Escape")],
  },
  navigation_menu: {
    markup: `
      <.navigation_menu ${ROOT} label="Site">
        <:item label="Products">
          <.navigation_menu_link href="#" ${ACT}>Act</.navigation_menu_link>
        </:item>
      </.navigation_menu>`,
    steps: [press("Tab", "Enter"), waitFor(text("Act")), press("Tab", "Enter")],
  },
  command: {
    markup: `
      <.command ${ROOT}>
        <.command_input />
        <.command_list>
          <.command_item value="a" ${ACT}>Act</.command_item>
          <.command_item value="b">Build</.command_item>
        </.command_list>
      </.command>`,
    steps: [act, click("input"), press("b", "Enter")],
  },
  command_dialog: {
    markup: `
      <.command_dialog ${ROOT} on-select="chosen">
        <:trigger>${OPEN}</:trigger>
        <.command_input />
        <.command_list><.command_item value="a" ${ACT}>Act</.command_item></.command_list>
      </.command_dialog>`,
    steps: [open, press("Enter")],
  },

  sidebar: {
    markup: `
      <.sidebar_provider>
        <.sidebar ${ROOT}><.sidebar_menu_button ${ACT}>Act</.sidebar_menu_button></.sidebar>
        <.sidebar_inset><.sidebar_trigger target="it" aria-label="Toggle" /></.sidebar_inset>
      </.sidebar_provider>`,
    steps: [toggle, narrowToPhone, toggle, act],
  },
  tour: {
    markup: `
      <.button id="open" phx-click={SaladUI.JS.dispatch_command("start", to: "#it")}>Open</.button>
      <.tour ${ROOT}>
        <:step id="one" title="One">First</:step>
        <:step id="two" title="Two" target="#open">Second</:step>
      </.tour>`,
    steps: [open, click(button("Next")), waitFor(role("heading", "Two")), click(button("Done"))],
  },
  toaster: {
    markup: `
      <.button phx-click={
        SaladUI.Toast.toast(%Phoenix.LiveView.JS{}, "Archived",
          id: "a", duration: :infinity, action: %{label: "Act", event: "act"})
      }>Open</.button>
      <.toaster phx-value-row="7" {@on} />`,
    steps: [open, act],
  },
};
