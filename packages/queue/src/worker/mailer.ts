import { encode } from "../messages/codec.ts";
import type { Report } from "../messages/report.ts";
import type { Connection } from "../redis/connection.ts";
import { keysOf } from "../redis/keys.ts";

interface Reporting {
  report(key: string, text: string): Promise<unknown>;
}

/** Sends reports to coordinators. One that is lost is made up for: its parcel is sent again. */
export class Mailer {
  constructor(private readonly connection: Connection) {
    // A script, so that it too is refused once the search is over.
    const lua = 'return redis.call("RPUSH", KEYS[1], ARGV[1])';
    connection.client.defineCommand("report", { numberOfKeys: 1, lua });
  }

  /** Takes a report, or one that is already encoded. */
  send(search: string, report: Report | string): void {
    const { client, noteFault } = this.connection;
    const text = typeof report === "string" ? report : encode(report);
    (client as unknown as Reporting).report(keysOf(search).reports, text).catch(noteFault);
  }
}
