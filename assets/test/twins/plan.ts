import { seeded } from "../support/seeded";
import type { Plan } from "./run";
import { pick, steps } from "./steps";
import type { Row } from "./table";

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
