/** Runs an `import()` once for all callers. After a failure, the next call runs it again. */
export declare function importOnce<Module>(load: () => Promise<Module>): Promise<Module>;
