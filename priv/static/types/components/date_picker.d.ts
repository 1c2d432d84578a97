export { default } from "./date-picker.js";
