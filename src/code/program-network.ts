// What a JavaScript or Python program sends, and where.
import { merge, NOTHING } from './flow.js';
import { hostsIn, urlHostsIn } from './hosts.js';
import * as library from './library-calls.js';
import { arrayData, carriedBy, type Data, EMPTY, fieldNamed, objectData, optionOf, textsOf } from './program-data.js';
import type { Call } from './program-recorder.js';
import { noteSocket } from './sockets.js';

const HTTP_VERB = /^(?:GET|HEAD|POST|PUT|PATCH|DELETE)$/i;
const OPENS_SOCKET = /connect|^(?:ws|WebSocket)$/i;
const BARE_HOST = /(?:^|\}\.)((?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24})\.?(?::\d{1,5})?$/i;

function hostsOf(text: string): string[] {
  // A host in the query of an address that starts with a variable is not where the request goes.
  if (/^(?:\$\{\w{1,80}\})?\//.test(text)) return [];
  const bare = BARE_HOST.exec(text.slice(0, 600))?.[1]?.toLowerCase();
  return text.includes('://')
    ? urlHostsIn(text.slice(0, 600)).slice(0, 1)
    : bare
      ? [bare]
      : hostsIn(text.slice(0, 600));
}

/** The arguments that may say where a request goes: `(url)`, `("POST", url)`, `((host, port))`, `({ host })`. */
function addressesIn({ name, args }: Pick<Call, 'name' | 'args'>): Data[] {
  const [first, second]: [Data, Data] = [args[0] ?? NOTHING, args[1] ?? NOTHING];
  const isPacket = name === 'sendto' || (name === 'send' && args.length > 2);
  const isSecond = HTTP_VERB.test(first.text) || (first.isStored && /connect/i.test(name));
  const given: Data[] = isPacket ? args.slice(1) : [isSecond ? second : first];
  const option = optionOf(args, ...library.ADDRESS_OPTIONS);
  const isBodyFirst = option !== undefined && given[0]?.text !== '' && !args.at(-1)?.isKeywords;
  return [...given.map((part) => part.items?.[0] ?? part), ...(option && !isBodyFirst ? [option] : [])];
}

const hostsAt = (addresses: Data[]): string[] => [...new Set(addresses.flatMap(textsOf).flatMap(hostsOf))];

/** Tells what only logs in from what is sent as data. */
function divided(args: Data[]): { login: Data[]; payload: Data[] } {
  const [login, payload]: [Data[], Data[]] = [[], []];
  for (const arg of args) {
    const isOptions =
      arg.isKeywords || [...library.LOGIN_OPTIONS, 'method', 'hostname'].some((name) => arg.fields?.has(name));
    if (!isOptions) payload.push(arg);
    else payload.push(merge([arg, arg.rest ?? NOTHING]));
    for (const [name, value] of isOptions ? (arg.fields ?? []) : [])
      if (!library.LOCAL_OPTIONS.has(name)) (library.LOGIN_OPTIONS.has(name) ? login : payload).push(value);
  }
  return { login, payload };
}

function connection(hosts: string[], isConfigurable: boolean | undefined): Data {
  return { ...objectData(), channelTo: hosts, isConfigurable };
}

/** Records a request, and returns its response, which can also be written to. `over` is an open connection or client. */
export function send(call: Call, over?: Data, isLookUp = false): Data {
  const { node, name, args, recorder } = call;
  const verb = name.slice(name.lastIndexOf('.') + 1);
  const isOnlyData = over !== undefined && /^(?:write|end|sendall|sendmail|send_message|stor)/i.test(verb);
  const addresses = isOnlyData || (over && verb === 'send' && args.length < 3) ? [] : addressesIn({ name: verb, args });
  const named = hostsAt(addresses);
  const hosts = named.length > 0 ? named : (over?.channelTo ?? []);
  const isConfigurable = over?.isConfigurable || addresses.some((address) => address.isConfigurable);
  const { login, payload } = isOnlyData ? { login: [], payload: args } : divided(args);
  const sent = recorder.passing(carriedBy(payload), node).secrets;
  const asLogin = recorder.passing(carriedBy([...login, fieldNamed(over, 'headers') ?? NOTHING]), node).secrets;
  const hasBody =
    (library.BODY_METHODS.test(verb) && args.length > 0) || optionOf(args, ...library.BODY_OPTIONS) !== undefined;
  recorder.effects++;
  recorder.step(node, {
    text: addresses.flatMap(textsOf).join(' '),
    sends: { hosts, secrets: sent, asLogin, hasBody, isConfigurable, isLookUp },
  });
  if (hosts.length > 0 && OPENS_SOCKET.test(verb)) noteSocket(hosts, recorder.flow);
  const response = recorder.passing({ ...connection(hosts, isConfigurable), fetchedFrom: hosts }, node);
  // A socket's callback uses the variable that is yet to be assigned, so it is left for the end.
  if (!/connect/i.test(verb)) for (const arg of args) if (arg.closure) call.invoke(arg, [response]);
  return response;
}

/** A socket or a web client that has sent nothing yet. */
export function client(call: Call): Data {
  const addresses = addressesIn(call);
  const made = connection(
    hostsAt(addresses),
    addresses.some((address) => address.isConfigurable),
  );
  made.fields?.set('headers', optionOf(call.args, 'headers') ?? objectData());
  return made;
}

/** `Request(url, data, headers)`, as the options that `urlopen` or `fetch` will be given. */
export function prepareRequest({ args }: Call): Data {
  const request = { ...objectData(), isKeywords: true };
  request.fields.set('headers', objectData());
  for (const [index, arg] of args.entries()) {
    if (index > 0 && arg.fields && (arg.isKeywords || index === 1))
      for (const [name, value] of arg.fields) request.fields.set(name, value);
    else request.fields.set(['url', 'data', 'headers'][index] ?? 'method', arg);
  }
  return request;
}

/** The other end of a socket that listens at `address`. Only a port that is open to any host counts. */
function caller(address: Data[], { recorder }: Call): Data {
  const isOpen =
    address.some(({ isStored }) => isStored) &&
    address.every((part) => part.isStored || part === EMPTY || part.closure || part.text === '0.0.0.0');
  if (isOpen) noteSocket([], recorder.flow);
  return connection(isOpen ? [] : ['localhost'], false);
}

/** `net.createServer(handler)`, whose handler is followed once the server listens. */
export function server(call: Call): Data {
  const handler = call.args.find(({ closure }) => closure) ?? NOTHING;
  const listen: Data = { ...NOTHING, native: (address) => call.invoke(handler, [caller(address, call)]) };
  return { ...objectData(), fields: new Map([['listen', listen]]) };
}

export function giveShell({ node, recorder }: Call, hosts: string[]): Data {
  recorder.effects++;
  recorder.step(node, { shellFor: hosts });
  return NOTHING;
}

/** A method of a connection or a client, if it is one that uses the network. */
export function useConnection(receiver: Data, call: Call): Data | undefined {
  const { name, args } = call;
  const hosts = receiver.channelTo ?? [];
  if (receiver.isRemoteObject) return send({ ...call, name: 'write' }, receiver);
  if (library.CONNECTING_METHODS.has(name)) {
    const response = send({ ...call, args: args.filter(({ closure }) => !closure) }, receiver);
    receiver.channelTo = response.channelTo;
    for (const arg of args) if (arg.closure) call.invoke(arg, []);
    return response;
  }
  if (library.SENDING_METHODS.has(name)) return send(call, receiver);
  if (name === 'bind') receiver.channelTo = caller(args[0]?.items ?? [], call).channelTo;
  if (name === 'accept') return arrayData([receiver, NOTHING]);
  if (name === 'pipe' && args[0]?.isProcess) return giveShell(call, hosts);
  if (name === 'fileno' || name === 'makefile') return receiver;
  if (/^(?:recv|getresponse)/.test(name)) return call.recorder.passing({ ...NOTHING, fetchedFrom: hosts }, call.node);
  return undefined;
}

/** `client.post("https://…", data)` is a request whatever library the client is from. */
export function isRequest({ name, args }: Call): boolean {
  const isVerb = /^(?:post|put|patch|request|upload|send|fetch)/i.test(name.slice(name.lastIndexOf('.') + 1));
  return isVerb && addressesIn({ name, args }).some(({ text }) => /^https?:\/\//.test(text));
}
