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
export declare const respelt: ({ variant, ...params }: Json) => Json;
export declare const cardClass: (toast: Toast, toaster?: Earlier) => string;
/** The class of an icon in place of the type's own, or `false` for none. */
export declare const iconOf: (toast: Toast, toaster?: Earlier) => string | false | undefined;
