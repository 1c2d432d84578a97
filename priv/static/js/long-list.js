/* Generated from assets/ by `npm run build`. Do not edit. */
import {
  extras
} from "./chunks/L6BAMKZ4.js";
import {
  importOnce
} from "./chunks/T7UVKEHV.js";
import {
  report
} from "./chunks/XFDZKFRB.js";

// assets/js/long-list.ts
var importRows = () => import("./chunks/JL6WNOBL.js");
extras.drawRows = async (list) => {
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
