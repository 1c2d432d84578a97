/** A form's `elements`. A field of that name would shadow the property. */
export const fieldsOf = (form: HTMLFormElement): HTMLFormControlsCollection =>
  Reflect.get(HTMLFormElement.prototype, "elements", form);
