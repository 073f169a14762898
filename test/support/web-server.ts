import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

export type Route = string | ((response: http.ServerResponse, attempt: number) => void);

/** Serves `routes`, by the request's target, on loopback for as long as the running test. */
export async function webServer(routes: Record<string, Route>) {
  const requests: string[] = [];
  const server = http.createServer(({ url = "" }, response) => {
    requests.push(url);
    const route = routes[url];
    if (route === undefined) response.writeHead(404).end("<html>Not found</html>");
    else if (typeof route === "string") response.end(route);
    else route(response, requests.filter((request) => request === url).length);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  const { port } = server.address() as AddressInfo;
  return { server, requests, origin: `http://127.0.0.1:${port}`, folder: `127.0.0.1_${port}` };
}

export function redirect(location: string): Route {
  return (response) => response.writeHead(302, { location }).end();
}
