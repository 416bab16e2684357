import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLType,
} from 'graphql';
import type { Country } from '../../../src/engine/types';
import { schema } from '../../../src/resolvers';
import { addProvider, type ProviderSettings } from '../../../src/services/people/providers';
import * as ops from '../../generated/operations';
import { RawSocket } from '../../server/support';
import type { Client } from '../../support/client';
import { TODAY, type TestHub } from '../../support/hub';
import { AUDIENCE, CLIENT, type TestProvider } from '../../support/identity-provider';

const SCALARS: Record<string, unknown> = {
  Int: 1,
  Float: 1,
  Boolean: true,
  LocalDate: TODAY,
  DateTime: `${TODAY}T00:00:00Z`,
};

/** The least that the type accepts. */
function leastOf(given: GraphQLType): unknown {
  const type = getNullableType(given);
  if (isListType(type)) return [];
  if (isEnumType(type)) return type.getValues()[0].name;
  if (!isInputObjectType(type)) return SCALARS[String(type)] ?? 'text';
  const required = Object.values(type.getFields()).filter((field) => isNonNullType(field.type));
  return Object.fromEntries(required.map((field) => [field.name, leastOf(field.type)]));
}

/** A well-formed call of each field of a root type, so that a new field is tested without anyone adding it. */
export function everyField(root: 'query' | 'mutation' | 'subscription') {
  const type = {
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  }[root]!;
  return Object.values(type.getFields()).map(({ name, args, type: result }) => {
    const required = args.filter((arg) => isNonNullType(arg.type));
    const list = (textOf: (arg: (typeof args)[number]) => string) =>
      required.length ? `(${required.map(textOf)})` : '';
    const selection = 'getFields' in getNamedType(result) ? '{ __typename }' : '';
    return {
      name,
      query: `${root} ${list((arg) => `$${arg.name}: ${arg.type}`)} { ${name}${list((arg) => `${arg.name}: $${arg.name}`)} ${selection} }`,
      variables: Object.fromEntries(required.map((arg) => [arg.name, leastOf(arg.type)])),
    };
  });
}

export const codeOf = async (result: Promise<{ errors?: readonly { extensions?: Record<string, unknown> }[] }>) =>
  (await result).errors?.[0].extensions?.code ?? 'OK';

export const mayEnter = (client: Client) => codeOf(client.send('{ viewer { role } }'));

export async function makeKey(hub: TestHub, maker: Client, input: ops.CreateApiKeyInput) {
  const { apiKey, secret } = await maker.act(ops.MakeKeyDocument, input);
  return Object.assign(hub.clientWith(secret), { made: apiKey });
}

export const inDays = ({ nowMs }: TestHub, days: number) => new Date(nowMs + days * 86_400_000).toISOString();

export const trailOf = async (client: Client, filter: ops.AuditLogQueryVariables = {}) =>
  (await client.run(ops.AuditLogDocument, filter)).auditLog.nodes;

/** A socket that the hub has accepted. */
export async function listening(url: string, { key }: { key: string }) {
  const socket = await RawSocket.signIn(url, key);
  expect(socket.messages).toMatchObject([{ type: 'connection_ack' }]);
  return socket;
}

/** As `borderband provider add` does. */
export function connect(
  { hub }: TestHub,
  { issuer }: TestProvider,
  party: { name: string; country: Country; holderId?: string } & ProviderSettings,
) {
  return addProvider(hub, { ...CLIENT, audience: AUDIENCE, issuer, holderId: null, ...party });
}

export function postJson(url: string, body: object, headers: object = {}) {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
}

/** The console's steps up to the provider's answer. Returns what it would then send to finish. */
export async function attempt({ url }: TestHub, provider: TestProvider, name: string, user: string) {
  const consoleUrl = `${url}/`;
  const started = await postJson(`${url}/sign-in/${name}/start`, { consoleUrl });
  const { url: login, ...kept } = (await started.json()) as { url: string; state: string; verifier: string };
  return { consoleUrl, ...kept, answer: (await provider.logIn(login, user)).search };
}

export async function signInAs(hub: TestHub, provider: TestProvider, name: string, user: string) {
  const response = await postJson(`${hub.url}/sign-in/${name}/finish`, await attempt(hub, provider, name, user));
  if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
  return hub.clientWith(((await response.json()) as { secret: string }).secret);
}
