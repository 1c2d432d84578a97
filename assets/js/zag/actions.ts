import { focusWithin } from "../dom/focus";
import type { Json } from "../dom/json";
import { camel } from "../dom/names";
import type { Ownership } from "../forms/ownership";
import type { AnyDefinition, Context } from "./definition";

/** What a command does: the definition's own, a standard one, or an action of Zag's API. */
export function actionFor(
  command: string,
  definition: AnyDefinition,
  context: Context,
  ownership: Ownership,
): ((params: Json) => void) | undefined {
  const { api } = context;
  const name = camel(command);
  const custom = definition.commands?.[name];
  if (custom) return (params) => custom(api, params, context);
  if (api.setOpen && /^(open|close|toggle)$/.test(name)) {
    return () => api.setOpen(name === "toggle" ? !api.open : name === "open");
  }
  if (name === "focus" && !api.focus) return () => focusWithin(context.el);
  if (!Object.hasOwn(api, name) || typeof api[name] !== "function" || name.startsWith("get"))
    return;

  const key = name.replace(/^set(.)/, (_, letter: string) => letter.toLowerCase());
  return (params) => {
    const args = Object.values(params);
    if (!(key in ownership.owned)) api[name](...(args.length > 1 ? [params] : args));
    else if (args.length === 1) api[name](ownership.parse(key, args[0], context.options));
    else throw new Error(`it takes one param, as in %{${key}: …}`);
  };
}
