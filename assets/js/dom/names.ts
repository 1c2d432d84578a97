/** `on_open_change` and `on-open-change` become `onOpenChange`. */
export const camel = (name: string): string =>
  name.replace(/[-_]+(.)/g, (_, letter: string) => letter.toUpperCase());

export const pascal = (name: string): string => camel(`-${name}`);

export const kebab = (name: string): string =>
  camel(name)
    .replace(/(?!^)[A-Z]/g, "-$&")
    .toLowerCase();
