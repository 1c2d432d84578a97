export { default } from "./color-picker.js";
