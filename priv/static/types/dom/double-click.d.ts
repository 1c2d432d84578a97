export declare function dropStrayClicks(): void;
