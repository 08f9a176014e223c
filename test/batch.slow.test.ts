// The machine's properties again, with ten times the programs.
import "../packages/core/test/equivalence.test.ts";
import "../packages/core/test/plugins/batches.test.ts";
import "../packages/core/test/rules.test.ts";
import "../packages/core/test/traces.test.ts";
import "../packages/text/test/equivalence.test.ts";
import "../packages/vector/test/batches.test.ts";
import "../packages/vector/test/equivalence.test.ts";
import "../packages/vector/test/ill-mannered.test.ts";
import "../packages/vector/test/rules.test.ts";
import "./batch.test.ts";
