const frameLine =
  /\n +(?:at (.*?)|\.\.\. (?:\d+ lines matching cause|collapsed \d+) .*?)(?=(?: \{|,)?$)/gm;

/**
 * A stack's frames name the machine that ran the program, and say nothing about the example. This
 * notes each one that V8 makes. The result removes those from a text, and leaves what looks alike.
 */
export function watchFrames(): (text: string) => string {
  const frames = new Set<string>();
  // Node 20.11 has no formatter to hand over to.
  const format =
    Error.prepareStackTrace ??
    ((error: Error, sites: NodeJS.CallSite[]): string =>
      [Error.prototype.toString.call(error), ...sites].join("\n    at "));
  Error.prepareStackTrace = (error, sites) => {
    for (const site of sites) frames.add(String(site));
    return format(error, sites);
  };
  return (text) => {
    let realUpTo = -1;
    return text.replace(frameLine, (line, frame: string | undefined, at: number) => {
      const isReal = frame === undefined ? at === realUpTo : frames.has(frame);
      if (!isReal) return line;
      realUpTo = at + line.length;
      return "";
    });
  };
}
