export { register, SaladUIHook } from "./loader.js";
