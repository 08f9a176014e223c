// Measures the built package: run `pnpm build` first. An argument sets the smaller size to build.
import { benchBuilding } from "./building.js";
import { benchReading } from "./reading.js";

benchReading();
benchBuilding();
