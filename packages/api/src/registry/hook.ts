import { createUndo, type Undo } from "@slf4t/runtime";
import type { Provider } from "../logger/logger.js";
import { type Route, routing } from "../logger/routing.js";
import { checkProvider, refreshRoute } from "./registry.js";

/**
 * Sends all events to `provider` until that is undone. Inside `withProvider` it takes over for that scope alone,
 * unless `reach` is `"program"`, which hooks beneath all scopes. Hooks nest, and may be undone in any order.
 */
export function hookProvider(provider: Provider, reach: "scope" | "program" = "scope"): Undo {
  const hook = { provider: checkProvider(provider) };
  const route: Route = (reach === "scope" && routing.routes?.getStore()?.route) || routing;
  route.hooks = [...(route.hooks ?? []), hook];
  refreshRoute(route);
  return createUndo(() => {
    route.hooks = route.hooks?.filter((other) => other !== hook) ?? [];
    refreshRoute(route);
  });
}

/** The route of the calling code, to be given to `providersOn` now or later. */
export function currentRoute(): Route | undefined {
  return routing.routes?.getStore()?.route;
}

/** The provider that takes the events on `route`, and then those that it shadows, innermost first. */
export function providersOn(route: Route | undefined): Provider[] {
  const providers: Provider[] = [];
  const collect = ({ hooks = [], provider }: Route): void => {
    for (let at = hooks.length - 1; at >= 0; at--) providers.push((hooks[at] as { provider: Provider }).provider);
    if (provider) providers.push(provider);
  };
  for (let link = route; link; link = link.outer) collect(link);
  collect(routing);
  return providers;
}
