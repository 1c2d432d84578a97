export { default } from "./file-upload.js";
