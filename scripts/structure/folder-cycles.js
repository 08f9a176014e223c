// dependency-cruiser counts a folder's own files as part of no subfolder, and so misses a cycle
// through them. Here the parts of a folder are each subfolder, its index.ts, and its other files.

/** The two parts that an import joins, in the deepest folder that holds both of its files. */
function partsJoinedBy({ from, to }) {
  const paths = [from.split("/"), to.split("/")];
  const depth = paths[0].findIndex((name, index) => name !== paths[1][index]);
  return paths.map((path) => {
    const folder = path.slice(0, depth).join("/");
    if (depth < path.length - 1) return `${folder}/${path[depth]}/`;
    return `${folder}/${path[depth] === "index.ts" ? "index.ts" : "*"}`;
  });
}

/** For each part, the parts that it imports, each with one import that does so. */
function arrowsOf(imports) {
  const arrows = new Map();
  for (const each of imports) {
    const [from, to] = partsJoinedBy(each);
    if (from !== to) arrows.set(from, (arrows.get(from) ?? new Map()).set(to, each));
  }
  return arrows;
}

/** Each cycle between folders, as the imports that close it. */
export function folderCycles(imports) {
  const arrows = arrowsOf(imports);
  const cycles = [];
  const visited = new Set();
  function visit(part, trail) {
    const start = trail.findIndex((step) => step.part === part);
    if (start >= 0) cycles.push(trail.slice(start).map((step) => step.through));
    if (visited.has(part)) return;
    visited.add(part);
    for (const [next, through] of arrows.get(part) ?? [])
      visit(next, [...trail, { part, through }]);
  }
  for (const part of arrows.keys()) visit(part, []);
  return cycles;
}
