import "slf4t/native/register";
import { createServer } from "./server.js";

await createServer().listen({ host: "127.0.0.1", port: 3000 });
