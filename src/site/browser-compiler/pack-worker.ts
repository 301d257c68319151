// Fills the cache from a thread of its own. See `packInBackground`.
import { packedKits } from "./packed-kits.ts";

await packedKits();
