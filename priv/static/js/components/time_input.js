/* Generated from assets/ by `npm run build`. Do not edit. */
export { default } from "./time-input.js";
