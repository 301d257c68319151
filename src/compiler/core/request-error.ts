/** A request that is not answered, with a reason that a reader can act on. */
export class RequestError extends Error {
  readonly kind: "malformed" | "too large" | "refused";

  constructor(kind: RequestError["kind"], reason: string) {
    super(reason);
    this.kind = kind;
  }
}
