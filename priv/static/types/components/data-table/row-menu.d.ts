/** One menu that opens at any row's button, and tells its items which row that is. */
export declare class RowMenu {
    private root;
    private key;
    private wasOpen;
    constructor(root: HTMLElement);
    /** A press outside closes the menu before the click, which must not open it again. */
    pressed(target: Element): void;
    open(trigger: HTMLElement, byKey: boolean): void;
    paint(rows: HTMLElement[]): void;
    private get menu();
    private get isOpen();
}
