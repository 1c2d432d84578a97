import "../shared/checkbox-group";
declare const _default: import("../core/registry").Factory;
export default _default;
