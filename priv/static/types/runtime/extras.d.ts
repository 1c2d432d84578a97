/** Code that a component can do without, and uses if the app has imported it. */
export declare const extras: {
    /** Draws the rows of a long list. A select or combobox calls it with itself after each paint. */
    drawRows?(list: {
        el: HTMLElement;
        state: object;
        repaint(): void;
    }): void;
};
