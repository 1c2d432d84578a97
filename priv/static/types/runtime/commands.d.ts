export declare function listenForCommands(): void;
