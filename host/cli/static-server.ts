/** A web server on loopback that serves only what its table names. */
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { InvalidArgumentError } from "commander";
import { InputError } from "../common/errors";

/** A file, which is read at each request, or a text with its media type. */
export type Resource = { file: string } | { text: string; type: string };

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  /** By URL path, such as `/index.html`. That one also answers for `/`. */
  resources: ReadonlyMap<string, Resource>;
  /** Added to every answer. */
  headers?: Readonly<Record<string, string>>;
}

export interface StaticServer {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = "127.0.0.1";
/** Another name in `Host` means that some site has pointed its own name here. */
const LOOPBACK_NAMES = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;
const METHODS = "GET, HEAD, OPTIONS";
const HIGHEST_PORT = 65535;
const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
};

/** Parses the value of a `--port` option. */
export function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > HIGHEST_PORT)
    throw new InvalidArgumentError(`It is a number from 0 to ${HIGHEST_PORT}.`);
  return Number(text);
}

/** Every plain file under `folder`, by its path from there. Links are left out. */
export function filesUnder(folder: string, prefix = "/"): Map<string, Resource> {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(files.map((file) => [prefix + relative(folder, file).replaceAll(sep, "/"), { file }]));
}

function requestedPath({ url = "" }: IncomingMessage): string {
  const [path] = url.split("?");
  try {
    return decodeURIComponent(path).replace(/\/+/g, "/").replace(/\/$/, "/index.html");
  } catch {
    return path;
  }
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  { resources, headers }: ServerOptions,
): Promise<void> {
  const send = (status: number, body: string | Buffer, type = TYPES[".txt"]): void => {
    const own = {
      Allow: METHODS,
      "Cache-Control": "no-store",
      "Content-Type": type,
      "X-Content-Type-Options": "nosniff",
    };
    response.writeHead(status, { ...own, ...headers }).end(body);
  };
  if (!LOOPBACK_NAMES.test(request.headers.host ?? "")) return send(403, "This server answers only as localhost.\n");
  if (request.method === "OPTIONS") return send(204, "");
  if (request.method !== "GET" && request.method !== "HEAD") return send(405, "Method not allowed.\n");
  const resource = resources.get(requestedPath(request));
  if (resource && "text" in resource) return send(200, resource.text, resource.type);
  const content = resource && (await readFile(resource.file).catch(() => undefined));
  if (resource && content) send(200, content, TYPES[extname(resource.file)] ?? "application/octet-stream");
  else send(404, "Not found.\n");
}

export function serveStatic(options: ServerOptions): Promise<StaticServer> {
  const server = createServer((request, response) => void answer(request, response, options));
  const close = (): Promise<void> =>
    new Promise((closed) => {
      server.close(() => closed());
      server.closeAllConnections();
    });
  return new Promise((resolve, reject) => {
    server.once("error", ({ code, message }: NodeJS.ErrnoException) => {
      reject(
        new InputError(
          `port ${options.port}: ${code === "EADDRINUSE" ? "it is in use" : message}; choose another with --port`,
        ),
      );
    });
    server.listen(options.port, LOOPBACK, () =>
      resolve({ url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, close }),
    );
  });
}
