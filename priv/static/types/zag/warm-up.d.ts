import type { Host } from "../runtime/host";
/** Code is compiled at its first use. The first root of a kind has idle time pay for that, not a click. */
export declare function warmUp(host: Host): void;
