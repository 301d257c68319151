import { defineRouteMiddleware, type StarlightRouteData } from "@astrojs/starlight/route-data";
import { reachPhase } from "../../site/build/phases.ts";

type Entry = StarlightRouteData["sidebar"][number];
type Link = Extract<Entry, { type: "link" }>;

const linksOf = (entry: Entry): Link[] =>
  entry.type === "link" ? [entry] : entry.entries.flatMap(linksOf);

/** Cuts the sidebar, and the way to the next page, down to the part of the site in view. */
export const onRequest = defineRouteMiddleware(({ locals: { starlightRoute: route } }) => {
  reachPhase("Writing pages")?.count();
  if (!route.sidebar.some(({ label }) => label === "Manual")) return;
  const part = route.sidebar.find((entry) => linksOf(entry).some((link) => link.isCurrent));
  route.sidebar = part?.type === "group" ? part.entries : [];
  const links = route.sidebar.flatMap(linksOf);
  const index = links.findIndex((link) => link.isCurrent);
  route.pagination = { prev: links[index - 1], next: links[index + 1] };
});
