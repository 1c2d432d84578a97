import { machine as zagMachine } from "@zag-js/combobox";
export declare const machine: typeof zagMachine;
