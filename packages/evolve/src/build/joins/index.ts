import { numbers } from "../numbers/index.ts";
import type { Join } from "../task.ts";
import { joinText } from "../text/index.ts";

/** Every way to work back from a wanted column. Each is a job of its own. */
export const JOINS: readonly Join[] = [joinText, numbers];
