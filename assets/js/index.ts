import { defineComponent, register, SaladUIHook } from "./api";
import { Component } from "./subclass/component";

export * from "./api";
export type { ComponentSettings } from "./subclass/component";
export type { ComponentConfig } from "./subclass/config";
export { Component };

export default { Component, defineComponent, register, SaladUIHook };
