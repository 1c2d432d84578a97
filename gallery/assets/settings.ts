// The switches for theme, dark and RTL. They live outside the LiveView, so the export has them too.
const html = document.documentElement;

const SETTINGS: Record<string, (value: string) => void> = {
  theme: (name) =>
    document.getElementById("gallery-theme")?.setAttribute("href", `/assets/themes/${name}.css`),
  dark: (on) => html.classList.toggle("dark", on === "true"),
  rtl: (on) => html.setAttribute("dir", on === "true" ? "rtl" : "ltr"),
};

for (const [name, apply] of Object.entries(SETTINGS)) {
  const control = document.querySelector<HTMLInputElement>(`[data-setting=${name}]`);
  if (!control) continue;
  const isSwitch = control.type === "checkbox";
  const saved = localStorage.getItem(name);
  if (saved && isSwitch) control.checked = saved === "true";
  else if (saved) control.value = saved;
  if (saved && control.value) apply(saved);

  control.addEventListener("change", () => {
    const value = isSwitch ? String(control.checked) : control.value;
    localStorage.setItem(name, value);
    apply(value);
  });
}

// A page with no LiveView has nobody to submit a live form to.
document.addEventListener("submit", (event) => {
  const form = event.target as HTMLFormElement;
  if (form.hasAttribute("phx-submit") && !form.closest("[data-phx-session]")) {
    event.preventDefault();
  }
});
