import { getLoggerForCurrentModule, withContext } from "slf4t";
import { type Item, totalOf } from "./cart.js";
import { queueReceipt } from "./mail.js";
import { type Card, CardDeclined, charge } from "./payments.js";

const log = getLoggerForCurrentModule();

export interface Order {
  id: number;
  items: Item[];
  card: Card;
}

/** Whether the order was paid for. Every event on the way carries its id. */
export function checkout(order: Order): Promise<boolean> {
  return withContext({ orderId: order.id }, async () => {
    const cents = totalOf(order.items);
    log.info("charging", { cents });
    try {
      const { receipt } = await charge(order.card, cents);
      queueReceipt(receipt);
      return true;
    } catch (error) {
      if (error instanceof CardDeclined) log.warn("card declined", { card: order.card, reason: error.message });
      else log.error("checkout failed", error);
      return false;
    }
  });
}
