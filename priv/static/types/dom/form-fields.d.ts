/** A form's `elements`. A field of that name would shadow the property. */
export declare const fieldsOf: (form: HTMLFormElement) => HTMLFormControlsCollection;
