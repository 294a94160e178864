import { log } from "@slf4t/api";
import { hookGlobally, RecordingProvider } from "@slf4t/recording";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/sql-js";
import { integer, sqliteTable } from "drizzle-orm/sqlite-core";
import initSqlJs from "sql.js";
import { beforeEach, expect, test } from "vitest";

const { Database } = await initSqlJs();
const orders = sqliteTable("orders", { id: integer().primaryKey() });

let db;
beforeEach(() => {
  const database = new Database();
  database.run("create table orders (id integer primary key)");
  db = drizzle(database, { logger: { logQuery: (sql, params) => log.info(sql, { params }) } });
  return () => database.close();
});

const paramsOf = (logs) => logs.getAll().map(({ fields }) => fields.get("params"));

test.each([
  ["function", () => db.insert(orders).values({ id: 7 })],
  ["async function", async () => db.insert(orders).values({ id: 7 })],
])("a Drizzle query that a %s returns runs once, inside the recorder's scope", async (_, insert) => {
  using outside = hookGlobally();
  const logs = new RecordingProvider();
  await logs.run(insert);
  logs.assertLogged({ message: /^insert into "orders"/, fields: { params: [7] } }, { times: 1 });
  expect(outside.size).toBe(0);
  expect(await db.select().from(orders)).toEqual([{ id: 7 }]);
  expect([logs.size, outside.size]).toEqual([1, 1]);
});

test("the query is not started early, so the caller can go on building it", async () => {
  using _outside = hookGlobally();
  await db.insert(orders).values([{ id: 1 }, { id: 2 }]);
  const logs = new RecordingProvider();
  const query = logs.run(() => db.select().from(orders));
  expect(await query.where(eq(orders.id, 2))).toEqual([{ id: 2 }]);
  expect(paramsOf(logs)).toEqual([[2]]);
});

test("queries that are awaited together each go to their own recorder, also one that fails", async () => {
  const recorders = [new RecordingProvider(), new RecordingProvider()];
  const queries = recorders.map((logs, at) => logs.run(() => db.insert(orders).values([{ id: 0 }, { id: at + 1 }])));
  expect((await Promise.allSettled(queries)).map(({ status }) => status)).toEqual(["fulfilled", "rejected"]);
  expect(recorders.map(paramsOf)).toEqual([[[0, 1]], [[0, 2]]]);
});
