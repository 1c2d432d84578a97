export { default } from "./password-input.js";
