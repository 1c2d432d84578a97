export { default } from "./data-table.js";
