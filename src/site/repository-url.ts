/** The web address of a package's source, from any of the forms that a manifest may give it in. */
export function repositoryUrl(manifest: {
  repository?: string | { url: string };
}): string | undefined {
  const { repository } = manifest;
  const written = typeof repository === "string" ? repository : repository?.url;
  const address = written
    ?.replace(/^(git\+)?(\w+:\/\/)?(git@)?(github:)?|\.git$/g, "")
    .replace(":", "/");
  // A bare `owner/name` is on GitHub.
  return address && `https://${/^[^/]*\./.test(address) ? "" : "github.com/"}${address}`;
}
