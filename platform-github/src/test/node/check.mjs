// Reads a list of exchanges with the fake GitHub, and prints each way in which one departs from
// GitHub's published schemas.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import Ajv from "ajv";
import { buildSchema, graphqlSync } from "graphql";

const published = (file) => readFileSync(`node_modules/@octokit/${file}`, "utf8");
const graphQl = buildSchema(published("graphql-schema/schema.graphql"), { assumeValid: true });

// Our stubs hold only the fields that we read. So none is required, and none may be unknown.
const openApi = JSON.parse(published("openapi/generated/api.github.com.json"), (key, value) => {
  if (key === "required" && Array.isArray(value)) return undefined;
  if (key === "discriminator") return undefined;
  if (value?.nullable === true && !value.type) delete value.nullable;
  if (value?.nullable === true && value.enum) value.enum.push(null);
  if (value?.type === "object" && value.properties) value.additionalProperties ??= false;
  return value;
});
const ajv = new Ajv({ strict: false, validateFormats: false, validateSchema: false, allErrors: true, inlineRefs: false });
ajv.addSchema(openApi, "github");

function* restFaults({ url, reply }) {
  const { pathname, searchParams } = new URL(url.replace("/api/v3", ""), "https://forge.example");
  const matches = (template) => new RegExp(`^${template.replace(/{.*?}/g, "[^/]+")}$`).test(pathname);
  const template = Object.keys(openApi.paths).find((path) => openApi.paths[path].get && matches(path));
  if (!template) return yield "no such operation";

  const parameters = openApi.paths[template].get.parameters.map((parameter) =>
    parameter.$ref ? openApi.components.parameters[parameter.$ref.split("/").pop()] : parameter);
  for (const name of searchParams.keys()) {
    if (!parameters.some((parameter) => parameter.name === name)) yield `no parameter ${name}`;
  }

  const pointer = ["paths", template, "get", "responses", "200", "content", "application/json", "schema"]
    .map((step) => encodeURIComponent(step.replaceAll("/", "~1")));
  const validate = ajv.getSchema(`github#/${pointer.join("/")}`);
  if (!validate(JSON.parse(reply))) yield* validate.errors.map((error) => JSON.stringify(error));
}

// Runs the query against the real schema, on the stub's data. A sound stub comes back unchanged.
function* graphQlFaults({ request, reply }) {
  const { query, variables } = JSON.parse(request);
  const stubbed = JSON.parse(reply).data;
  const { data, errors } = graphqlSync({
    schema: graphQl,
    source: query,
    variableValues: variables,
    rootValue: stubbed,
    fieldResolver: (parent, _arguments, _context, field) => parent[field.path.key],
    typeResolver: (value) => (value.login ? "User" : "Commit"),
  });
  if (errors) return yield* errors.map((error) => error.message);
  if (!isDeepStrictEqual(JSON.parse(JSON.stringify(data)), stubbed)) yield "the reply is not what was asked for";
}

for (const exchange of JSON.parse(readFileSync(process.argv[2], "utf8"))) {
  for (const fault of exchange.request ? graphQlFaults(exchange) : restFaults(exchange)) {
    console.log(`${exchange.url}: ${fault}`);
  }
}
