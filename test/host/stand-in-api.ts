import { once } from 'node:events';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Block {
  type: string;
  text?: string;
  content?: string | Block[];
  is_error?: boolean;
}

export interface ModelRequest {
  model: string;
  system: Block[];
  tools: { name: string }[];
  messages: { role: string; content: string | Block[] }[];
}

export interface ToolCall {
  name: string;
  input: Record<string, unknown>;
}

/** Plays the model: returns the tool to call next, or nothing to end the turn. */
export type Script = (request: ModelRequest) => ToolCall | undefined;

export function blocksOf(request: ModelRequest): Block[] {
  return request.messages.flatMap(({ content }) =>
    typeof content === 'string' ? [{ type: 'text', text: content }] : content,
  );
}

function streamedReply(call: ToolCall | undefined, turn: number): string {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const [block, delta] = call
    ? [
        { type: 'tool_use', id: `toolu_${turn}`, name: call.name, input: {} },
        { type: 'input_json_delta', partial_json: JSON.stringify(call.input) },
      ]
    : [
        { type: 'text', text: '' },
        { type: 'text_delta', text: 'ok' },
      ];
  return [
    {
      type: 'message_start',
      message: { id: `msg_${turn}`, type: 'message', role: 'assistant', model: 'stand-in', content: [], usage },
    },
    { type: 'content_block_start', index: 0, content_block: block },
    { type: 'content_block_delta', index: 0, delta },
    { type: 'content_block_stop', index: 0 },
    { type: 'message_delta', delta: { stop_reason: call ? 'tool_use' : 'end_turn' }, usage },
    { type: 'message_stop' },
  ]
    .map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`)
    .join('');
}

/** A Messages API on loopback that keeps the requests it is sent. */
export async function startStandInApi(
  script?: Script,
): Promise<{ url: string; requests: ModelRequest[]; close(): void }> {
  const requests: ModelRequest[] = [];
  const server = http.createServer(async (incoming, response) => {
    const body = await text(incoming);
    if (incoming.url?.split('?')[0] !== '/v1/messages') {
      response.writeHead(404).end('{}');
      return;
    }
    const request: ModelRequest = JSON.parse(body);
    requests.push(request);
    response
      .writeHead(200, { 'content-type': 'text/event-stream' })
      .end(streamedReply(script?.(request), requests.length));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, requests, close: () => server.close() };
}
