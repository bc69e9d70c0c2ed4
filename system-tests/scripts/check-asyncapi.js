// Checks the AsyncAPI document against the specification's own JSON Schema.
import { readFileSync } from "node:fs";
import specs from "@asyncapi/specs";
import Ajv from "ajv";

const document = JSON.parse(readFileSync("docs/asyncapi.json", "utf8"));
const ajv = new Ajv({ strict: false, validateFormats: false, meta: false, validateSchema: false });
if (!ajv.validate(specs.schemas[document.asyncapi], document)) {
  throw new Error(ajv.errorsText());
}
