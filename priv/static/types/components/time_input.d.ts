export { default } from "./time-input.js";
