// An alert dialog is a dialog with another role.
export { default } from "./dialog";
