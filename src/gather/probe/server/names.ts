import type { Socket } from "node:dgram";
import dns from "dns-packet";
import { attempt } from "../system/attempt.js";

/** What a probe finds in place of the machine's own files, which may lead a name elsewhere. */
export const RESOLVER_FILES = {
  "/etc/resolv.conf": "nameserver 127.0.0.1\n",
  "/etc/hosts": "127.0.0.1 localhost\n",
};

function answerTo(query: Buffer): Buffer {
  const { id, questions = [] } = dns.decode(query);
  return dns.encode({
    id,
    type: "response",
    flags: dns.AUTHORITATIVE_ANSWER | dns.RECURSION_DESIRED | dns.RECURSION_AVAILABLE,
    questions,
    answers: questions.flatMap(({ type, name }) => (type === "A" ? { type, name, ttl: 60, data: "127.0.0.1" } : [])),
  });
}

/** Gives every host name the loopback address. */
export function answerNames(socket: Socket): void {
  socket.on("error", () => {});
  socket.on("message", (query, { port, address }) => attempt(() => socket.send(answerTo(query), port, address)));
}
