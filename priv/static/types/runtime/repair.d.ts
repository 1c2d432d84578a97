/**
 * A patch to a LiveComponent calls no callback of a hook around it, so hooks cannot do the
 * repair. At the end of any patch, the observer's pending records tell which components it touched.
 */
export declare function watchPatches(): void;
/** Sets aside what has changed so far, so that it is not taken for the work of the next patch. */
export declare function flushChanges(): void;
