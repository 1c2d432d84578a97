import { type Behaviour, type Host } from "salad_ui";
import "./dropdown-menu";
/** Each menu runs itself. The bar makes one tab stop of their titles, and moves between them. */
declare function create({ el }: Host): Behaviour;
declare const factory: {
    runsEarly: boolean;
    create: typeof create;
};
export default factory;
