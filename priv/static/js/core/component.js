/* Generated from assets/ by `npm run build`. Do not edit. */
export { Component as default } from "../index.js";
