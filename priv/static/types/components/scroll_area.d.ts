export { default } from "./scroll-area.js";
