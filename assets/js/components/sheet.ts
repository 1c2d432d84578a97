// A sheet is a dialog with another look.
export { default } from "./dialog";
