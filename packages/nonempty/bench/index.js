// Measures the built package: run `pnpm build` first.
import { benchBuilding } from "./building.js";
import { benchReading } from "./reading.js";

benchReading();
benchBuilding();
