export declare function routeEscape(): void;
