// GitHub's own OpenAPI description, as the judge of every request and reply of the stand-in.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv, type ValidateFunction } from 'ajv';
import addFormats from 'ajv-formats';

const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
const description = JSON.parse(fs.readFileSync(file, 'utf8'));
const ajv = addFormats.default(new Ajv({ strict: false, logger: false }));
const validators = new Map<string, ValidateFunction>();

const FILLERS = { uri: 'https://example.com/', 'date-time': '2026-01-01T00:00:00Z', email: 'test@example.com' };

function resolved(node) {
  return node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((inner, key) => inner[key], description)
    : node;
}

/** OpenAPI 3.0's dialect as plain JSON Schema. */
function plainSchema(node) {
  if (Array.isArray(node)) return node.map(plainSchema);
  if (typeof node !== 'object' || node === null) return node;
  const { nullable, discriminator, example, ...rest } = resolved(node);
  const schema = Object.fromEntries(Object.entries(rest).map(([key, value]) => [key, plainSchema(value)]));
  return nullable ? { anyOf: [{ type: 'null' }, schema] } : schema;
}

function faultsOf(key: string, schema: () => object, value: unknown): string[] {
  const validate = validators.get(key) ?? ajv.compile(schema());
  validators.set(key, validate);
  return validate(value) ? [] : [`${key}: ${ajv.errorsText(validate.errors)}`];
}

/** The given fields, and the least that the schema requires beside them. */
function completed(node, given) {
  const schema = resolved(node.oneOf?.at(-1) ?? node.allOf?.[0] ?? node);
  if (schema.type === 'array') return (given ?? []).map((item) => completed(schema.items, item));
  if (given === undefined && schema.nullable) return null;
  if (schema.type !== 'object')
    return (
      given ??
      schema.enum?.[0] ??
      { integer: 1, number: 1, boolean: false }[schema.type] ??
      FILLERS[schema.format] ??
      ''
    );
  const keys = new Set([...(schema.required ?? []), ...Object.keys(given ?? {})]);
  return Object.fromEntries(
    [...keys].map((key) => [
      key,
      schema.properties?.[key] ? completed(schema.properties[key], given?.[key]) : given?.[key],
    ]),
  );
}

function operationOf(route: string) {
  const [method = '', template = ''] = route.split(' ');
  return description.paths[template][method.toLowerCase()];
}

/** A field or parameter that the description lacks is a fault too, though GitHub would ignore it. */
export function requestFaults(route: string, query: URLSearchParams, body: unknown): string[] {
  const { parameters = [], requestBody } = operationOf(route);
  const inQuery = [...query].flatMap(([name, value]) => {
    const parameter = parameters.map(resolved).find((one) => one.in === 'query' && one.name === name);
    if (!parameter) return `${route} has no parameter ${name}`;
    return faultsOf(
      `${route} ?${name}`,
      () => plainSchema(parameter.schema),
      parameter.schema.type === 'integer' ? Number(value) : value,
    );
  });
  const schema = requestBody?.content['application/json'].schema;
  const inBody = schema
    ? faultsOf(`${route} body`, () => plainSchema({ ...resolved(schema), additionalProperties: false }), body)
    : [];
  return [...inQuery, ...inBody];
}

/** Most operations leave out the failures that all of them share. Those have GitHub's basic error. */
export function replyFor(route: string, status: number, fields: unknown): { body: unknown; faults: string[] } {
  const described = resolved(operationOf(route).responses[status])?.content?.['application/json']?.schema;
  if (!described && status < 400) return { body: fields, faults: [`${route} has no reply ${status}`] };
  const schema = described ?? { $ref: '#/components/schemas/basic-error' };
  const body = completed(resolved(schema), fields);
  return { body, faults: faultsOf(`${route} ${status}`, () => plainSchema(schema), body) };
}
