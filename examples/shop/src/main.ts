import "slf4t/native/register";
import { checkout } from "./checkout.js";
import { declined, paid, unlucky } from "./orders.js";

for (const order of [paid, declined, unlucky]) await checkout(order);
