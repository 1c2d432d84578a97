import { seeded } from "../support/seeded";
import { pick, steps } from "./steps";
import type { Row } from "./table";

/** All that is random in a run. */
export interface Plan {
  isLive: boolean;
  /** Whether the user begins before the LiveView has joined. */
  isEarly: boolean;
  /** Whether the form keeps what it saved, or starts afresh. */
  edits: boolean;
  required: boolean;
  hasBindings: boolean;
  stored: unknown;
  /** Steps to try, in order, each with the roll that decides its details. */
  steps: [name: string, roll: number][];
  /** How many of them to take. */
  length: number;
}

export const STEPS = Number(process.env.STEPS ?? 12);

const TICKETS = Object.entries(steps).flatMap(([name, { weight }]) => Array(weight * 2).fill(name));

/** Every third seed is a form with no LiveView, where less can happen. */
export function planOf(name: string, row: Row, seed: number): Plan {
  const random = seeded(`${name} ${seed}`);
  const isLive = row.only ? row.only === "upload" : seed % 3 !== 0;
  return {
    isLive,
    isEarly: isLive && !row.only && random() < 0.3,
    edits: random() < 0.5,
    required: row.takes.includes("required") && random() < 0.4,
    hasBindings: isLive && random() < 0.6,
    stored: pick(row.kind.stored, random()),
    steps: Array.from({ length: 200 }, () => [pick(TICKETS, random()), random()]),
    length: isLive ? STEPS : STEPS / 2,
  };
}
