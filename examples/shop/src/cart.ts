import { getLoggerForCurrentModule, lazy } from "slf4t";

const log = getLoggerForCurrentModule();

export interface Item {
  sku: string;
  cents: number;
}

export function totalOf(items: Item[]): number {
  const cents = items.reduce((sum, item) => sum + item.cents, 0);
  log.info("cart loaded", { items: items.length, cents });
  log.debug("cart contents", { skus: lazy(() => items.map((item) => item.sku)) });
  return cents;
}
