export { default } from "./number-input.js";
