// A real redis-server, behind a proxy that keeps its port: while Redis is down, connections are cut.
import fs from "node:fs";
import net from "node:net";
import { until } from "../support.ts";

let started = 0;

/**
 * `url` has the password in it. With `tls`, `caFile` is what to trust. With `persistent`, the data
 * outlives `restart`. `stop` kills Redis and keeps the port, and `command` asks Redis directly.
 */
export async function startRedis(dir, { password, tls, persistent } = {}) {
  const folder = dir.at(`.redis-${started++}`);
  fs.mkdirSync(folder);
  const socket = `${folder}/socket`;
  const caFile = tls ? await makeCertificate(dir, folder) : undefined;
  let server;
  let tlsPort;
  const links = new Set();
  const proxy = net.createServer({ noDelay: true }, (client) => {
    client.on("error", () => {});
    if (!server) return client.destroy();
    const upstream = tls ? net.connect(tlsPort, "127.0.0.1") : net.connect(socket);
    for (const [from, to] of [[client, upstream], [upstream, client]]) {
      links.add(from);
      from.on("error", () => {}).on("close", () => {
        links.delete(from);
        to.destroy();
      }).pipe(to);
    }
  });
  const port = await listen(proxy);

  async function start() {
    tlsPort = tls ? await freePort() : undefined;
    const log = `${folder}/log`;
    fs.writeFileSync(log, "");
    const child = dir.spawn("redis-server", [
      ...["--port", "0", "--bind", "127.0.0.1", "--unixsocket", socket, "--dir", folder],
      ...["--logfile", log, "--save", "", "--appendonly", persistent ? "yes" : "no"],
      ...password ? ["--requirepass", password] : [],
      ...tls ? ["--tls-port", String(tlsPort), "--tls-auth-clients", "no"] : [],
      ...tls
        ? ["--tls-cert-file", `${folder}/cert.pem`, "--tls-key-file", `${folder}/key.pem`]
        : [],
    ]);
    const ended = child.output();
    const words = /ready to accept connections|address already in use/i;
    const [said] = await until(() => words.exec(fs.readFileSync(log, "utf8")));
    // Another test took the port after we had found it free.
    if (/in use/.test(said)) return await ended.then(start);
    server = { child, ended };
  }

  function cut() {
    for (const link of links) link.destroy();
  }

  async function stop() {
    const running = server;
    server = undefined;
    cut();
    running?.child.kill("SIGKILL");
    await running?.ended;
  }

  await start();
  const user = password ? `:${encodeURIComponent(password)}@` : "";
  return {
    url: `${tls ? "rediss" : "redis"}://${user}127.0.0.1:${port}`,
    caFile,
    cut,
    stop,
    async restart() {
      await stop();
      await start();
    },
    async command(...words) {
      const { Redis } = await import("ioredis");
      const client = new Redis({ path: socket, password, disconnectTimeout: 0 });
      return await client.call(...words).finally(() => client.disconnect());
    },
    async [Symbol.asyncDispose]() {
      await stop();
      await new Promise((resolve) => proxy.close(resolve));
    },
  };
}

function listen(server) {
  return new Promise((resolve) => {
    server.listen(0, "127.0.0.1", () => resolve(server.address().port));
  });
}

async function freePort() {
  const server = net.createServer();
  const port = await listen(server);
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** An authority, and a certificate of its own for 127.0.0.1. It needs openssl. */
async function makeCertificate(dir, folder) {
  const common = "req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1";
  for (
    const words of [
      "-subj /CN=authority -keyout ca.key -out ca.pem",
      "-subj /CN=redis -keyout key.pem -out cert.pem -CA ca.pem -CAkey ca.key " +
      "-addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE",
    ]
  ) {
    const { code, stderr } = await dir.run("openssl", `${common} ${words}`.split(" "), {
      cwd: folder,
    });
    if (code !== 0) throw new Error(stderr);
  }
  return `${folder}/ca.pem`;
}
