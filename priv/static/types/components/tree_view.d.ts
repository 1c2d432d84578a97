export { default } from "./tree-view.js";
