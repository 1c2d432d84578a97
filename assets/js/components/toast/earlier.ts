import type { Json } from "salad_ui";
import type { Toast } from "./toasts";

/** The toaster's attrs of the earlier SaladUI 1.0.0. `colors` and `icons` are classes, by type. */
export interface Earlier {
  class?: string;
  colors?: Record<string, string>;
  icons?: Record<string, string>;
  width?: number | string;
  /** Its words for the reasons of a dismissal. */
  reasons?: Record<string, string>;
}

/** The params of a command that the app wrote out, which may say `variant` for `type`. */
export const respelt = ({ variant, ...params }: Json): Json =>
  variant ? { type: variant, ...params } : params;

export const cardClass = (toast: Toast, toaster: Earlier = {}): string =>
  [
    ...(toast.unstyled ? [] : ["salad-toast-item", toaster.class]),
    toast.color ?? toaster.colors?.[toast.type],
    toast.class,
  ]
    .filter(Boolean)
    .join(" ");

/** The class of an icon in place of the type's own, or `false` for none. */
export const iconOf = (toast: Toast, toaster: Earlier = {}): string | false | undefined =>
  toast.icon ?? toaster.icons?.[toast.type];
