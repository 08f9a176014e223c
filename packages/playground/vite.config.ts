import license, { type Dependency } from "rollup-plugin-license";
import { defineConfig, type Plugin } from "vite";

/** A worker has a policy of its own, from its response, so this one need not allow `eval`. */
const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that it holds on any static host. Vite's own server could not work under it. */
const contentSecurityPolicy: Plugin = {
  name: "content-security-policy",
  apply: "build",
  transformIndexHtml: () => [
    { tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: PAGE_POLICY } },
  ],
};

/** Vite's own list of licences leaves out what only the workers use. */
const bundled = new Map<string | null, Dependency>();

function collectLicenses(): Plugin {
  const output = (dependencies: Dependency[]): void => {
    for (const each of dependencies)
      if (!each.name?.startsWith("@pushvm/")) bundled.set(each.name, each);
  };
  return license({ thirdParty: { output } });
}

const writeLicenses: Plugin = {
  name: "write-licenses",
  generateBundle() {
    const source = [...bundled.values()]
      .map((each) => each.text())
      .sort()
      .join("\n\n---\n\n");
    this.emitFile({ type: "asset", fileName: "licenses.txt", source });
  },
};

export default defineConfig({
  base: "./",
  plugins: [contentSecurityPolicy, collectLicenses(), writeLicenses],
  worker: { format: "es", plugins: () => [collectLicenses()] },
  build: {
    // The policy refuses `data:` addresses.
    assetsInlineLimit: 0,
    modulePreload: false,
    // The grid and the workers are each one file, which comes from the same machine.
    chunkSizeWarningLimit: 1500,
  },
});
