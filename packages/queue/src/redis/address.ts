import { isIP } from "node:net";
import type { RedisOptions } from "ioredis";

export interface Address {
  /** The URL without its user and password: all of it that is ever shown. */
  readonly name: string;
  readonly options: Pick<RedisOptions, "host" | "port" | "db" | "username" | "password" | "tls">;
}

const DEFAULT_PORT = 6379;

/** No error repeats the text, in which a password could be anywhere. */
export function parseAddress(text: string): Address {
  try {
    const { protocol, hostname, port, pathname, username, password, search, hash } = new URL(text);
    const db = /^\/?(\d*)$/.exec(pathname)?.[1];
    if (/^rediss?:$/.test(protocol) && hostname && db !== undefined && !search && !hash) {
      const host = hostname.replace(/^\[|\]$/g, "");
      const options = {
        host,
        port: Number(port || DEFAULT_PORT),
        db: Number(db),
        username: decodeURIComponent(username) || undefined,
        password: decodeURIComponent(password) || undefined,
        tls: protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
      };
      return { name: `${protocol}//${hostname}:${options.port}${db && `/${db}`}`, options };
    }
  } catch {}
  throw new URIError(
    "The queue's URL must be redis://[user:password@]host[:port][/database], or rediss:// for TLS. " +
      "In a password, write / ? # and % as %2F %3F %23 and %25",
  );
}
