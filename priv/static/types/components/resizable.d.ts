declare const _default: import("../runtime/host").Factory;
export default _default;
