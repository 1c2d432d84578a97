export { default } from "./context-menu.js";
