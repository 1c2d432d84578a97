import { defineMenu } from "../shared/menu";
// Its submenus are plain menus.
import "./menu";

export default defineMenu("dropdown-menu");
