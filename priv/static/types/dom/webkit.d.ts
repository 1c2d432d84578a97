/** Has WebKit treat keys and drags as the other engines do. */
export declare function evenOutWebKit(): void;
