/* Generated from assets/ by `npm run build`. Do not edit. */
import "./components/accordion.js";
import "./components/dialog.js";
import "./components/pin-input.js";
import "./components/select.js";
