/** The sidebar is the same on every page, so it is told here which one shows. */
export function markCurrentPage(): void {
  const path = location.pathname.replace(/^\/plain/, "");
  for (const link of document.querySelectorAll<HTMLAnchorElement>("#gallery-nav a")) {
    link.ariaCurrent = link.pathname === path ? "page" : null;
  }

  const current = document.querySelector("#gallery-nav [aria-current]");
  const list = current?.closest(".salad-sidebar-content");
  if (!current || !list) return;
  const offset = current.getBoundingClientRect().top - list.getBoundingClientRect().top;
  if (offset < 0 || offset > list.clientHeight - 48)
    list.scrollTop += offset - list.clientHeight / 2;
}
