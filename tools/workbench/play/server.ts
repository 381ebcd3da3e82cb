// The web server of `tinsel play`. It answers its own page on this computer, and nothing else.

import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { TinselError } from "../../base/failure.js";
import { buildDriver } from "../../emulator/sd/driver.js";
import { checkInputSize } from "../input/decode.js";
import { readLimited } from "../input/read.js";
import type { SharedCard } from "./card.js";
import type { Player } from "./player.js";
import type { PlayState } from "./protocol.js";
import { readPageFile } from "./site.js";

export interface PlayServer {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 8225;
const BINARY = "application/octet-stream";

const HEADERS = {
  "Cache-Control": "no-store",
  // The core's script is evaluated with stand-ins for its globals, hence 'unsafe-eval'.
  "Content-Security-Policy":
    "default-src 'self'; script-src 'self' 'unsafe-eval'; frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

/** Port 0 takes any free one, and so does no port when the usual one is taken. */
export async function startPlayServer(player: Player, port?: number): Promise<PlayServer> {
  const server = createServer((request, response) => {
    answer(player, request, response).catch((error: Error) => {
      sendText(response, error instanceof TinselError ? 422 : 500, error.message);
    });
  });
  const listen = (at: number) => once(server.listen(at, LOOPBACK), "listening");
  await listen(port ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
    if (port === undefined) return listen(0);
    const reason = code === "EADDRINUSE" ? "it is in use" : code;
    throw new TinselError(
      "input",
      `Cannot listen on port ${port}: ${reason}. Give another --port.`,
    );
  });
  const { address, port: chosen } = server.address() as AddressInfo;
  return {
    url: `http://${address}:${chosen}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

async function answer(
  player: Player,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!isOwnPage(request)) return sendText(response, 403, "Only Tinsel's own page may ask.");
  const { pathname, searchParams } = new URL(request.url ?? "/", `http://${LOOPBACK}`);
  if (request.method === "POST" && pathname === "/input") {
    checkInputSize(Number(request.headers["content-length"] ?? 0));
    const input = await readLimited(request);
    return send(response, 200, BINARY, await player.withInput(searchParams.get("puzzle"), input));
  }
  if (player.card && pathname.startsWith("/sd/")) {
    const body = await serveCard(player.card, request, pathname, searchParams);
    if (body !== undefined) return send(response, 200, BINARY, body);
  }
  if (request.method !== "GET") return sendText(response, 405, "That method is not allowed.");
  if (pathname === "/events") return streamStates(player, response);
  if (pathname === "/rom" && player.rom) return send(response, 200, BINARY, player.rom);
  const file = await readPageFile(pathname);
  if (!file) return sendText(response, 404, "There is no such page.");
  send(response, 200, file.type, file.body);
}

/** Sectors go out in Base64, since a page's synchronous request can take only text. */
async function serveCard(
  card: SharedCard,
  request: IncomingMessage,
  path: string,
  query: URLSearchParams,
): Promise<Uint8Array | string | undefined> {
  const route = `${request.method} ${path}`;
  if (route === "POST /sd/take") return card.take();
  if (route === "GET /sd/driver") return buildDriver();
  if (route === "GET /sd/sectors") return Buffer.from(card.read(query)).toString("base64");
  if (route !== "POST /sd/sectors") return undefined;
  card.write(query, await readLimited(request));
  return "";
}

/**
 * A ROM may hold private inputs. The Host check stops a site that points its own name at this
 * computer, and the Origin check stops one that calls us by our address.
 */
function isOwnPage({ headers, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, "localhost"].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  const { host = "", origin } = headers;
  return hosts.includes(host) && (origin === undefined || origin === `http://${host}`);
}

function streamStates(player: Player, response: ServerResponse): void {
  response.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" });
  const tell = (state: PlayState) => response.write(`data: ${JSON.stringify(state)}\n\n`);
  response.on("close", player.subscribe(tell));
}

function sendText(response: ServerResponse, status: number, text: string): void {
  send(response, status, "text/plain; charset=utf-8", text);
}

function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: Uint8Array | string,
): void {
  response.writeHead(status, { ...HEADERS, "Content-Type": type }).end(body);
}
