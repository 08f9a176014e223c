import { posix } from "node:path";
import { marked } from "marked";

/** The links and images of a page that lead to another file of the repository. */
export function relativeLinks(markdown) {
  const links = [];
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.href && !token.href.startsWith("#") && !URL.canParse(token.href)) links.push(token);
  });
  return links;
}

/**
 * A registry shows a README alone, where a relative link leads nowhere. Each becomes a link to the
 * packed commit or, if the repository has no address, the file's name in words.
 */
export function forRegistry(markdown, directory, repository) {
  return relativeLinks(markdown).reduce((page, { type, raw, text, href }) => {
    const path = posix.join(directory, href);
    const view = type === "image" ? "raw" : "blob";
    const replacement = repository
      ? raw.replace(`](${href}`, `](${repository.url}/${view}/${repository.commit}/${path}`)
      : `${text} (\`${path}\` in the repository)`;
    return page.replaceAll(raw, () => replacement);
  }, markdown);
}
