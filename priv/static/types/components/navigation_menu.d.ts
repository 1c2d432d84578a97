export { default } from "./navigation-menu.js";
