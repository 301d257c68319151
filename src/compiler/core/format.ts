import type { Project } from "./host.ts";
import type { Limits } from "./limits.ts";

/** A project's file as `rescript format` leaves it, or undefined when it does not parse. */
export async function format(
  project: Project,
  fileName: string,
  limits?: Limits,
): Promise<string | undefined> {
  const { code, stdout } = await project.run("bsc", ["-format", fileName], "src", limits);
  return code === 0 ? stdout : undefined;
}
