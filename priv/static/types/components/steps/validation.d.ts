/** Whether both the browser and the server accept a step's fields. */
export declare function validate(panel: HTMLElement): Promise<boolean>;
export declare function pointAtFault(panel: HTMLElement): void;
