import { defineMenu } from "../shared/overlays/menu";
// Its submenus are plain menus.
import "./menu";

export default defineMenu("dropdown-menu");
