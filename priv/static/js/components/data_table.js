/* Generated from assets/ by `npm run build`. Do not edit. */
export { default } from "./data-table.js";
