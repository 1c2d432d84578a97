export { default } from "./floating-panel.js";
