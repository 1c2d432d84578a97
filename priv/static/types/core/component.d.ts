export { Component as default } from "../index.js";
