// The uses that act on rows: a table's bulk action and row menu, and a move in a sortable list.
import { button, click, press, role, text } from "./steps";
import type { Use } from "./uses";

const row = (index: number) => `${role("checkbox", "Select row")} >> nth=${index}`;

export const lists: Record<string, Use> = {
  data_table: {
    markup: `
      <.data_table id="it" label="Invoices" rows={@rows} meta={@meta} path={@path} phx-value-row="7" {@on}>
        <:col label="Name" field={:name} />
        <:menu><.menu_item on-select="download">Download</.menu_item></:menu>
        <:bulk_action on-select="remind">Remind</:bulk_action>
      </.data_table>`,
    unmapped: ["on-load-more"],
    steps: [
      click(row(2)),
      click(row(0)),
      click(button("Remind")),
      click(role("checkbox", "Select this page")),
      click(button("Select all 30")),
      click(row(1)),
      click(button("Remind")),
      click(button("Actions")),
      click(text("Download")),
    ],
  },
  sortable: {
    markup: `
      <.sortable id="it" label="Tasks" phx-value-row="7" {@on}>
        <.sortable_item :for={task <- ~w(a b c)} id={task} value={task} label={task}>{task}</.sortable_item>
      </.sortable>`,
    steps: [press("Tab", "Enter", "ArrowDown", "Enter")],
  },
};
