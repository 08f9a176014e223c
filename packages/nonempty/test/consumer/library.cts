import { Chain } from "@pushvm/nonempty";

export const chain = Chain.of(1, 2).map(String);
