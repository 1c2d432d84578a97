export { default } from "./dialog";
