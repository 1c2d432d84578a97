export { default } from "./dropdown-menu.js";
