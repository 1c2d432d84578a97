export { default } from "./pin-input.js";
