import { Time } from "@internationalized/date";
import { machine } from "@zag-js/date-input";
export interface ExtraProps {
    /** Asks for a new value. */
    report(details: {
        value: string;
    }): void;
    focusSegment(index: number): void;
}
export declare const onSomeDay: (time?: Time) => import("@internationalized/date").CalendarDateTime;
export declare const timeMachine: typeof machine;
