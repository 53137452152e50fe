/** The queries that a scan's settings choose for one language, compiled and with their models. */
import type { Language } from "../../extract/language.ts";
import { schemaOf } from "../../extract/schema.ts";
import { choiceFor } from "../settings/configuration.ts";
import type { Settings } from "../settings/scan-settings.ts";
import type { Batch } from "./batch.ts";
import { chooseBatches } from "./select.ts";

export async function selectQueries(
  { name, schema }: Language,
  { wishes, config }: Settings,
): Promise<Batch[]> {
  return await chooseBatches(
    { language: name, schema: schemaOf(schema) },
    await choiceFor(name, wishes, config),
  );
}
