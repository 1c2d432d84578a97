// What can happen to a board. Each step is taken on the real page and in the model.
import type { ModelRun } from "../runs";
import { type Board, cardsOf, LISTS, listOf, type Model, withCard, without } from "./model";
import type { BoardPage } from "./page";

export interface Scene {
  run: ModelRun;
  model: Model;
  page: BoardPage;
}

interface Step {
  /** How likely it is now. */
  weight(model: Model): number;
  take(scene: Scene): Promise<unknown>;
}

/** As many as one list has room for. */
const MOST_CARDS = 7;

const usable = ({ shown }: Model) =>
  cardsOf(shown).filter((card) => listOf(shown, card) !== shown.disabled);

const upTo = (run: ModelRun, last: number) => Math.floor(run.random() * (last + 1));

/** Half of the time, it is a card that the user is busy with. */
function someCard({ run, model }: Scene, cards: string[]) {
  const busy = [model.held?.card, ...model.pending.map(({ value }) => value)];
  const contested = cards.filter((card) => busy.includes(card));
  return run.pick(contested.length && run.random() < 0.5 ? contested : cards);
}

async function pickUp(scene: Scene) {
  const { run, model, page } = scene;
  const card = someCard(scene, usable(model));
  const by = run.pick(["key", "pointer"] as const);
  run.say(`Pick up ${card} by ${by}`);
  model.pickUp(card, by);
  await (by === "key" ? page.pickUpByKey(card) : page.pickUpByPointer(card));
}

async function carry({ run, model, page }: Scene) {
  const { card, by } = model.held;
  const { shown } = model;
  const list = listOf(shown, card);
  const index = shown[list].indexOf(card);
  const open = LISTS.filter((other) => other !== shown.disabled);

  if (by === "key") {
    const places = {
      ArrowUp: [list, Math.max(index - 1, 0)],
      ArrowDown: [list, index + 1],
      Home: [list, 0],
      End: [list, MOST_CARDS],
      ArrowLeft: [open[0], index],
      ArrowRight: [open.at(-1), index],
    } as const;
    const key = run.pick(Object.keys(places));
    run.say(`Press ${key}`);
    model.carry(...places[key]);
    return run.ui.press(key);
  }

  const to = run.pick(open);
  const wanted = upTo(run, without(shown, card)[to].length);
  if (to === list && wanted === index) return;
  run.say(`Drag to ${to}, index ${wanted}`);
  model.carry(to, wanted);
  const isDownwards = to === list && wanted > index;
  await page.dragTo(to, wanted, isDownwards ? "lower" : shown[to][wanted] ? "upper" : "foot");
}

async function putDown({ run, model }: Scene) {
  const { by } = model.held;
  run.say("Put it down");
  model.putDown();
  await (by === "key" ? run.ui.press("Space") : run.ui.page.mouse.up());
}

function someoneElse({ run, model }: Scene, did: string, board: Board, card?: string) {
  run.say(`Someone else ${did}`);
  model.change(board);
  return run.tell({ board, card });
}

function placeAnywhere(scene: Scene, verb: string, board: Board, card: string) {
  const list = scene.run.pick([...LISTS]);
  const index = upTo(scene.run, without(board, card)[list].length);
  const did = `${verb} ${card} to ${list}, index ${index}`;
  return someoneElse(scene, did, withCard(board, card, list, index), card);
}

const titled = (board: Board, card: string, title: string) => ({
  ...board,
  titles: { ...board.titles, [card]: title },
});

const ifFree = (weight: number) => (model: Model) =>
  !model.held && usable(model).length ? weight : 0;
const ifHeld = (weight: number) => (model: Model) => (model.held ? weight : 0);
const ifCards = (weight: number) => (model: Model) => (cardsOf(model.server).length ? weight : 0);

const steps: Record<string, Step> = {
  pickUp: { weight: ifFree(2), take: pickUp },
  pickUpAndCarry: { weight: ifFree(6), take: (scene) => pickUp(scene).then(() => carry(scene)) },
  wholeMove: {
    weight: ifFree(10),
    async take(scene) {
      for (const part of [pickUp, carry, putDown]) await part(scene);
    },
  },
  carry: { weight: ifHeld(3), take: carry },
  putDown: { weight: ifHeld(5), take: putDown },
  escape: {
    weight: ifHeld(1),
    take({ run, model }) {
      run.say("Press Escape");
      model.cancel();
      return run.ui.press("Escape");
    },
  },

  add: {
    weight: ({ server, shown }) =>
      Math.max(cardsOf(server).length, cardsOf(shown).length) < MOST_CARDS ? 2 : 0,
    take(scene) {
      const { server } = scene.model;
      const card = `n${Object.keys(server.titles).length}`;
      return placeAnywhere(scene, "adds", titled(server, card, card), card);
    },
  },
  edit: {
    weight: ifCards(1),
    take(scene) {
      const { server } = scene.model;
      const card = someCard(scene, cardsOf(server));
      const board = titled(server, card, `${server.titles[card]}!`);
      return someoneElse(scene, `edits ${card}`, board, card);
    },
  },
  move: {
    weight: ifCards(3),
    take(scene) {
      const { server } = scene.model;
      return placeAnywhere(scene, "moves", server, someCard(scene, cardsOf(server)));
    },
  },
  delete: {
    weight: ifCards(1),
    take(scene) {
      const { server } = scene.model;
      const card = someCard(scene, cardsOf(server));
      return someoneElse(scene, `deletes ${card}`, without(server, card), card);
    },
  },
  disable: {
    weight: ({ server }) => (server.disabled ? 3 : 0.5),
    take(scene) {
      const { server } = scene.model;
      const disabled = server.disabled ? null : scene.run.pick([...LISTS]);
      return someoneElse(scene, `disables ${disabled ?? "no list"}`, { ...server, disabled });
    },
  },

  slowDown: {
    weight: ({ network }) => (network === "fast" ? 10 : 0),
    take({ run, model }) {
      const direction = run.pick(["up", "down"] as const);
      run.say(`Messages ${direction} are delayed`);
      model.network = `slow ${direction}`;
      return run.wire("hold", direction);
    },
  },
  loseConnection: {
    weight: ({ network }) => (network === "lost" ? 0 : 0.8),
    take({ run, model }) {
      run.say("The connection is lost");
      model.loseConnection();
      return run.wire("drop");
    },
  },
  recover: {
    weight: ({ network, pending }) =>
      network === "fast" ? 0 : network === "lost" ? 10 : 1 + 2 * pending.length,
    take: recover,
  },
};

export function recover({ run, model }: Scene) {
  run.say("The network recovers");
  model.recover();
  return run.wire("release");
}

export function takeSomeStep(scene: Scene) {
  const weighed = Object.values(steps).map((step) => [step, step.weight(scene.model)] as const);
  let lot = scene.run.random() * weighed.reduce((sum, [, weight]) => sum + weight, 0);
  for (const [step, weight] of weighed) {
    lot -= weight;
    if (lot < 0) return step.take(scene);
  }
}
