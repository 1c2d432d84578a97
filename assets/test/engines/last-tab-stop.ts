/** Runs in the page. Once Tab has gone on to the address bar, no driver can bring the focus back. */
export function addLastTabStop() {
  const stop = document.createElement("span");
  addEventListener("DOMContentLoaded", () => document.documentElement.append(stop));
  const offer = ({ shiftKey }) => stop.setAttribute("tabindex", shiftKey ? "-1" : "0");
  addEventListener("keydown", offer, true);
}
