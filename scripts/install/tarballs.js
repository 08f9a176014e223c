import { pack } from "../packing/tarball.js";
import { temporaryFolder } from "../temporary-folder.js";
import { publicPackages } from "../workspace.js";

const byName = new Map(publicPackages.map((manifest) => [manifest.name, manifest]));
const packed = new Map();

/** The named package and the siblings that it needs, directly or not. */
function withSiblings(name) {
  const { dependencies, peerDependencies } = byName.get(name);
  const siblings = Object.keys({ ...dependencies, ...peerDependencies }).filter((each) =>
    byName.has(each),
  );
  return [...new Set([name, ...siblings.flatMap(withSiblings)])];
}

/** The tarballs that install the named package. */
export function tarballsFor(name) {
  return withSiblings(name).map((each) => {
    if (!packed.has(each)) packed.set(each, pack(byName.get(each), temporaryFolder()));
    return packed.get(each);
  });
}
