export { default } from "./hover-card.js";
