// The script of the gallery's frame. It runs before the first paint, so a dark page never flashes.
import { applyLook, listenForLook, showLook } from "./look";
import { markCurrentPage } from "./navigation";
import { listenForSearch } from "./palette";
import { showTheme } from "./theme";

function onPage(): void {
  markCurrentPage();
  showLook();
  showTheme();
}

applyLook();
listenForLook(showTheme);
listenForSearch();
window.addEventListener("load", onPage);
window.addEventListener("phx:page-loading-stop", onPage);
