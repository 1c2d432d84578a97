import { type Behaviour, type Host } from "salad_ui";
/** Chart.js keeps its own state, so this needs no machine. */
declare function create({ el }: Host): Behaviour;
declare const _default: {
    create: typeof create;
};
export default _default;
