export { default } from "./radio-group.js";
