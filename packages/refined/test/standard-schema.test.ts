import { FieldApi, FormApi } from "@tanstack/form-core";
import { initTRPC } from "@trpc/server";
import { expect, test } from "vitest";
import { PosZInt } from "../src/index.ts";

const message = "PosZInt must be an integer from 0 to 2147483647, got -1";

test("TanStack Form takes a companion as a Standard Schema", () => {
  const form = new FormApi({ defaultValues: { age: 1 } });
  const field = new FieldApi({ form, name: "age", validators: { onChange: PosZInt } });
  field.mount();

  field.handleChange(-1);
  expect(field.getMeta().errors).toEqual([{ message }]);
  field.handleChange(0);
  expect(field.getMeta().errors).toEqual([]);
});

test("tRPC does not take `parse` for a member that throws", async () => {
  const { router, procedure } = initTRPC.create();
  const api = router({ echo: procedure.input(PosZInt).query(({ input }) => input) });
  const caller = api.createCaller({});

  await expect(caller.echo(7)).resolves.toBe(7);
  await expect(caller.echo(-1)).rejects.toMatchObject({ code: "BAD_REQUEST", message });
});
