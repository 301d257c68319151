import type { APIRoute } from "astro";
import { sourceArchive } from "../../site/licences/source-archive.ts";

export const GET: APIRoute = () =>
  new Response(sourceArchive(), { headers: { "Content-Type": "application/zip" } });
