export { default } from "./toggle-group.js";
