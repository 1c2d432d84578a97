// `salad_ui/long-list`: with it, a select or combobox with thousands of options draws only those in
// sight. A component's own import would put this code into every app that builds one file.
import { report } from "./dom/errors";
import { extras } from "./runtime/extras";
import { importOnce } from "./runtime/imports";
import type { List } from "./shared/lists/virtual-rows";

const importRows = () => import("./shared/lists/virtual-rows");

extras.drawRows = async (list: List) => {
  const { el, state } = list;
  if (state.rows) return state.rows.follow();
  if (!el.querySelector("[data-choices]")) return;
  try {
    const { VirtualRows } = await importOnce(importRows);
    if (state.rows) return;
    state.rows = new VirtualRows(list);
    list.repaint();
  } catch (error) {
    report(el, `the script that draws its long list did not load: ${error}`);
  }
};
