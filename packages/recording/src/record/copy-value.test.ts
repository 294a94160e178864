import { areValuesEqual } from "@slf4t/api/equality";
import { RecordingLogger } from "@slf4t/recording";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { recordedCopy } from "#testing/recorded-copy";

const COMPILERS = {
  "as it is written": (source) => source,
  "compiled for ES2020": (source) => ts.transpile(source, { target: ts.ScriptTarget.ES2020 }),
};

describe.each(Object.keys(COMPILERS))("a class, %s,", (compiler) => {
  const classWith = (members) =>
    new Function(`${COMPILERS[compiler](`class Cart { items = [1]; ${members} }`)}; return Cart;`)();

  test.each([
    "#sum() { return this.items[0]; } total() { return this.#sum(); }",
    "get #sum() { return this.items[0]; } total() { return this.#sum; }",
    'total() { return "a.#b".length - 3; }',
  ])("with %s has instances that are equal, and copied", (members) => {
    const Cart = classWith(members);
    const cart = new Cart();
    const copy = recordedCopy(cart);
    expect(copy.total()).toBe(1);
    cart.items.push(2);
    expect(copy).toStrictEqual(new Cart());
    expect([new Cart(), cart].map((other) => areValuesEqual(other, copy))).toEqual([true, false]);
  });

  test("whose getter and toJSON call a private method is recorded as it was written at the call", () => {
    const Cart = classWith(`
      #label() { return "items: " + this.items; }
      get label() { return this.#label(); }
      toJSON() { return { label: this.#label() }; }`);
    const [cart, logs] = [new (class extends Cart {})(), new RecordingLogger({ strict: true })];
    logs.info("m", { cart });
    expect(logs.get(0).fields.get("cart").label).toBe("items: 1");
    cart.items.push(2);
    logs.assertLogged({ fields: { "cart.label": "items: 1" } });
    logs.assertNotLogged({ text: "1,2" });
    expect(JSON.stringify(logs.get(0).fields.get("cart"))).toBe('{"label":"items: 1"}');
  });

  test("that extends Error and has a private method has instances that are equal, and whose methods work", () => {
    const source = "class Busy extends Error { #wait() { return 1; } get wait() { return this.#wait(); } }";
    const Busy = new Function(`${COMPILERS[compiler](source)}; return Busy;`)();
    const copy = recordedCopy(new Busy("a"));
    expect(copy.wait).toBe(1);
    expect(["a", "b"].map((message) => areValuesEqual(new Busy(message), copy))).toEqual([true, false]);
  });

  test("with a private field has instances that are kept by reference, and equal only themselves", () => {
    const Cart = classWith("#coupon = 1; #read() { return this.#coupon; } total() { return this.#read(); }");
    const cart = new Cart();
    expect(recordedCopy(cart)).toBe(cart);
    expect(areValuesEqual(cart, new Cart())).toBe(false);
  });
});
