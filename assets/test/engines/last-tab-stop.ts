/** Runs in the page. Once Tab has gone on to the address bar, no driver can bring the focus back. */
export function addLastTabStop() {
  addEventListener("DOMContentLoaded", () => {
    document.documentElement.append(Object.assign(document.createElement("span"), { tabIndex: 0 }));
  });
}
