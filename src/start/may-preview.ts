import { BlockList, isIP } from "node:net";

const loopback = new BlockList();
loopback.addSubnet("127.0.0.0", 8);
loopback.addAddress("::1", "ipv6");

/** The preview is a development server, which can read the checkout. It must not face a network. */
export function mayPreview(host: string, env: NodeJS.ProcessEnv): boolean {
  const isLoopback =
    host.toLowerCase() === "localhost" || loopback.check(host, isIP(host) === 6 ? "ipv6" : "ipv4");
  return isLoopback && env.NODE_ENV !== "production";
}
