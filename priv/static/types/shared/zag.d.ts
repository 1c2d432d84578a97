import type { Machine, MachineSchema, Params } from "@zag-js/core";
type SchemaOf<M> = M extends Machine<infer Schema extends MachineSchema> ? Schema : never;
/** What an action or effect of machine `M` gets. `Extra` are the props that a component adds. */
export type Inside<M, Extra = object> = Params<SchemaOf<M> & {
    props: Extra;
}>;
/** As much of `Inside` as reads some props, for code that serves several machines. */
export interface PropReader<Props> {
    prop<Key extends keyof Props>(key: Key): Props[Key];
}
/** An action or effect. `zag` runs the one that it replaces. */
export type Override<Given> = (params: Given, zag: () => unknown) => unknown;
interface Changes<M, Extra> {
    actions?: Record<string, Override<Inside<M, Extra>>>;
    effects?: Record<string, Override<Inside<M, Extra>>>;
    computed?: Record<string, Override<Inside<M, Extra>>>;
}
type Steps = Record<string, (params: never) => unknown>;
type Stepped = {
    computed?: Steps;
    implementations?: {
        actions?: Steps;
        effects?: Steps;
    };
};
/** One of a machine's own actions, to run without an event. It throws if there is none. */
export declare const actionOf: (machine: Stepped, name: string) => (params: unknown) => unknown;
/** A Zag machine with some of its steps replaced. It throws on a name that the machine lacks. */
export declare function override<M extends Stepped, Extra = object>(machine: M, changes: NoInfer<Changes<M, Extra>>): M;
/** A component's running machine, typed by its package: `const inner = internalsOf<Service>`. */
export declare const internalsOf: <Service>(component: {
    service: unknown;
}) => Service;
/** Zag also reports the close of a popup that was only about to open. These actions do not. */
export declare const realChanges: {
    invokeOnOpen: ({ prop }: {
        prop(key: "open"): unknown;
    }, zag: () => unknown) => unknown;
    invokeOnClose: ({ prop }: {
        prop(key: "open"): unknown;
    }, zag: () => unknown) => unknown;
};
/** Matches the content of a popup that Zag closes on a click outside. Zag numbers those in CSS. */
export declare const LAYER = "[style*=--layer-index]";
export {};
