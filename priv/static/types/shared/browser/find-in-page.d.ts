import type { Props } from "salad_ui";
/**
 * Lets find-in-page and links reach the content of a panel that is shut, unless it is `disabled`.
 * Such a panel keeps an empty box, which must be no tab stop and no news to a screen reader.
 */
export declare function findable(props: Props, disabled?: boolean): Props;
