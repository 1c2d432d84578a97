export { default } from "./rating-group.js";
