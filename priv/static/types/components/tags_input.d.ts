export { default } from "./tags-input.js";
