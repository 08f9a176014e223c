import { isSearchId, keysOf, SEARCHES } from "../redis/keys.ts";
import { BEAT_MS, sleep } from "../timing.ts";
import { type Host, Service } from "./service.ts";

const POLLS_PER_BEAT = 4;

/** Keeps a service for each search that lives. */
export class Roster {
  private readonly services = new Map<string, Service>();
  private readonly closing = new AbortController();
  private readonly host: Host;

  constructor(host: Omit<Host, "searches">) {
    this.host = { ...host, searches: () => [...this.services.keys()] };
    void this.keepLooking();
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all([...this.services.values()].map((service) => service.finish()));
  }

  private async keepLooking(): Promise<void> {
    const { signal } = this.closing;
    for (let polls = 1; !signal.aborted; polls++) {
      const searches = await this.liveSearches().catch(this.host.connection.noteFault);
      if (searches && !signal.aborted) this.follow(searches, polls % POLLS_PER_BEAT === 0);
      await sleep(BEAT_MS / POLLS_PER_BEAT, signal);
    }
  }

  /** Each with its version. The entry of an abandoned search is removed. */
  private async liveSearches(): Promise<Map<string, string>> {
    const { client } = this.host.connection;
    const searches = new Map(Object.entries(await client.hgetall(SEARCHES)));
    const checks = [...searches.keys()].map(async (search) => {
      if (isSearchId(search) && (await client.exists(keysOf(search).setup))) return;
      searches.delete(search);
      await client.hdel(SEARCHES, search);
    });
    await Promise.all(checks);
    return searches;
  }

  private follow(searches: ReadonlyMap<string, string>, isBeat: boolean): void {
    for (const [search, service] of this.services) {
      if (!searches.has(search)) service.end();
      if (service.isOver) this.services.delete(search);
      else if (isBeat) service.greet();
    }
    for (const [search, version] of searches) {
      if (!this.services.has(search))
        this.services.set(search, new Service(search, version, this.host));
    }
  }
}
