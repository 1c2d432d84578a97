// A page with no LiveView has nobody to submit a live form to.
document.addEventListener("submit", (event) => {
  const form = event.target as HTMLFormElement;
  if (form.hasAttribute("phx-submit") && !form.closest("[data-phx-session]")) {
    event.preventDefault();
  }
});
