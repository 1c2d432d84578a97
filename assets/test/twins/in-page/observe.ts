/** What the form would submit, as Plug reads it, whether it may, and where the focus is. */
export function observe() {
  const form = document.forms[0];
  const params = {};
  for (const [name, entry] of new FormData(form)) {
    const [, key, isList] = name.match(/^f\[(\w+)\](\[\])?$/) ?? [];
    const value = entry instanceof File ? entry.name : entry;
    if (key) params[key] = isList ? [...(params[key] ?? []), value] : value;
  }
  const active = document.activeElement;
  return {
    params,
    settings: JSON.parse(document.getElementById("control").dataset.settings),
    // `checkValidity` would fire events.
    isValid: [...form.elements].every((el) => !el.willValidate || el.validity.valid),
    isSubmitting: form.matches(".phx-submit-loading"),
    focus: active.closest("#control") ? "control" : active.id,
  };
}
