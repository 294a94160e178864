import { match, RecordingProvider } from "@slf4t/recording";
import { expect, test } from "vitest";

function shop() {
  const logs = new RecordingProvider();
  logs.getLogger("shop/cart").info("cart loaded", { items: 2 });
  logs.getLogger("shop/checkout").info("charging", { orderId: "17" });
  logs.getLogger("shop/checkout").warn("card declined", { orderId: "17", card: { brand: "visa" } });
  logs.getLogger("shop/mail").info("mail queued");
  return logs;
}

function failureOf(assert) {
  try {
    assert();
  } catch (failure) {
    return failure;
  }
  throw new Error("The assertion passed.");
}

const REPORTS = {
  "nearest-event": (logs) =>
    logs.assertLogged({
      level: "warn",
      message: "card declined",
      fields: { orderId: 17, card: { brand: "visa", last4: "4242" } },
    }),
  "misspelt-message": (logs) => logs.assertLogged({ level: "info", message: "Card declined." }),
  "level-not-recorded": (logs) => logs.assertLogged({ level: "debug", message: "cart loaded" }),
  "nothing-recorded": () => new RecordingProvider().assertLogged({ message: /paid/, error: TypeError }),
  matchers: (logs) => logs.assertLogged({ logger: "shop/checkout", fields: { orderId: match.gt(3) }, exact: true }),
  "too-few": (logs) => logs.assertLogged({ level: "info", fields: { orderId: "17" } }, { times: 2 }),
  unwanted: (logs) => logs.assertNotLogged({ text: "visa" }),
  "out-of-order": (logs) =>
    logs.assertSequence([{ message: "charging" }, { message: "cart loaded" }, { level: "warn" }]),
  "missing-step": (logs) => logs.assertSequence([{ message: "charging" }, { message: "mail sent" }]),
  "long-record"(logs) {
    for (let index = 0; index < 5000; index++)
      logs.getLogger("shop/stock").info(index === 2500 ? "sold out" : "checked", { index });
    logs.assertLogged({ message: "sold out", fields: { index: 1 } });
  },
  "awkward-values"(logs) {
    const cycle = { id: 9007199254740993n };
    cycle.self = cycle;
    logs
      .getRootLogger()
      .error("two\nlines\u001b[2J", new Error("boom", { cause: 1 }), { cycle, long: "x".repeat(5000) });
    logs.assertLogged({ error: new Error("boom", { cause: 2 }), fields: { cycle: { id: 1n } } });
  },
};

test.each(Object.keys(REPORTS))("the report %s", async (name) => {
  await expect(`${failureOf(() => REPORTS[name](shop())).message}\n`).toMatchFileSnapshot(`golden/${name}.txt`);
});

test.each(["nearest-event", "too-few", "unwanted", "missing-step"])(
  "the stack of %s starts at the user's line",
  (name) => {
    expect(/\n +at .*/.exec(failureOf(() => REPORTS[name](shop())).stack)[0]).toContain("reports.test.ts");
  },
);
