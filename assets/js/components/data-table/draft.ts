/** What the user has entered in the filters and the server has yet to render. A patch would undo it. */
export class Draft {
  private entries = new Map<HTMLInputElement, { value: string; checked: boolean }>();

  keep(input: HTMLInputElement): void {
    this.entries.set(input, { value: input.value, checked: input.checked });
  }

  paint(): void {
    for (const [input, { value, checked }] of this.entries) {
      if (input.type === "checkbox") input.checked = checked;
      else if (input.value !== value) input.value = value;
    }
  }

  /** The server has rendered it. */
  forget(): void {
    this.entries.clear();
  }

  /** The server never will. No patch need follow, so this puts back what it last rendered. */
  discard(): void {
    for (const input of this.entries.keys()) {
      if (input.type === "checkbox") input.checked = input.defaultChecked;
      else input.value = input.defaultValue;
    }
    this.forget();
  }
}
