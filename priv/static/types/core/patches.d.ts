/**
 * A patch to a LiveComponent calls no callback of a hook around it, but every patch ends with
 * `phx:update`. The observer's pending records then tell which components it touched.
 */
export declare function watchPatches(): void;
/** Sets aside what has changed so far, so that it is not taken for the work of the next patch. */
export declare function flushChanges(): void;
