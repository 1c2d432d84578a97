// One use of each component that has the browser remember something.
import type { Page } from "playwright";
import { button, click, press, role, text, waitFor } from "./steps";
import type { Use } from "./uses";

export interface Remembered extends Use {
  /** What is on show of that which is remembered. */
  shown(page: Page): Promise<unknown>;
}

export const remembered: Record<string, Remembered> = {
  "sidebar-remembered": {
    markup: `
      <.sidebar_provider>
        <.sidebar id="it" remember>Links</.sidebar>
        <.sidebar_inset><.sidebar_trigger target="it" aria-label="Toggle" /></.sidebar_inset>
      </.sidebar_provider>`,
    steps: [click(button("Toggle"))],
    shown: (page) => page.locator(button("Toggle")).getAttribute("aria-expanded"),
  },
  "tour-remembered": {
    markup: `<.tour id="it" first-visit><:step id="one" title="One">First</:step></.tour>`,
    steps: [waitFor(text("First")), click(button("Done"))],
    shown: (page) => page.locator(text("First")).isVisible(),
  },
  "resizable-remembered": {
    markup: `
      <.resizable id="it" remember>
        <:pane name="list" label="List" size={30}>List</:pane>
        <:pane name="text" label="Text">Text</:pane>
      </.resizable>`,
    steps: [press("Tab", "ArrowRight", "ArrowRight")],
    shown: (page) => page.getByRole("separator").getAttribute("aria-valuenow"),
  },
  "data_table-remembered": {
    markup: `
      <.data_table id="it" label="Invoices" rows={@rows} meta={@meta} path={@path}
        search={:search} page-sizes={[4, 10]}>
        <:col label="Name" field={:name} sortable filter="text" />
        <:col label="No." field={:id} sortable hideable hidden />
        <:col label="Status" field={:status} filter="choices" options={~w(Open Paid)} hideable />
        <:col label="Total" field={:total} sortable filter="number" />
        <:col label="Due" field={:due} filter="date" />
        <:col label="Sent" field={:sent} filter="datetime" />
      </.data_table>`,
    steps: [
      click(button("Columns")),
      click(role("checkbox", "No.")),
      click(role("checkbox", "Status")),
    ],
    shown: (page) => page.getByRole("columnheader").allInnerTexts(),
  },
};
