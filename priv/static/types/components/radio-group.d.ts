declare const _default: import("../core/registry").Factory;
export default _default;
