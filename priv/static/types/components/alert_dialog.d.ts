export { default } from "./alert-dialog.js";
