import { setTimeout as sleep } from "node:timers/promises";

/** Gives the first truthy result of `check`. `what` names it in the error if none comes in time. */
export async function until(check, what, timeout = 30_000) {
  for (const end = Date.now() + timeout; Date.now() < end; await sleep(30)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Timed out waiting for ${what}`);
}
