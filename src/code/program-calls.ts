// The library calls of Python, JavaScript and their kin that matter to the Guardian. `§n` stands for a string.
import { anyOf, pattern, union } from '../system/pattern.js';

const call = (names: string): RegExp => new RegExp(`${names} ?\\(`);
const OWN = String.raw`(?<![\w.$])`;

export const READS_ARGUMENT =
  call(anyOf`${OWN}open, \b(?:io|codecs|File|IO|fs|fsp|promises|Deno|Bun|tarfile)\.(?:open|read|file),
  \b(?:readFile|readTextFile|readdir|copyFile|cp)(?:Sync)?, \bcreateReadStream, \bfile_get_contents, \bReadFile, \bdotenv_values,
  \bshutil\.(?:copy\w{0,4}|make_archive), \bsqlite3\.connect, \b(?:tar|tf|zf|zip|zipf|archive|z|t)\.(?:add|write), \b(?:config|parser|cfg)\.read`);
export const READS_RECEIVER = /\.(?:read_text|read_bytes|open) ?\(/;

export const WRITES_FIRST_ARGUMENT =
  call(anyOf`\b(?:writeFile|appendFile|writeTextFile|outputFile)(?:Sync)?, \bcreateWriteStream,
  \b(?:File|Bun)\.write, \bfile_put_contents`);
export const WRITES_SECOND_ARGUMENT =
  call(anyOf`\bshutil\.(?:copy\w{0,4}|move), \b(?:copyFile|cp|symlink|rename)Sync, \bcopyFile,
  \bos\.(?:symlink|replace|rename), \burlretrieve`);
export const WRITES_RECEIVER = /\.(?:write_text|write_bytes) ?\(/;

export const SENDS =
  call(anyOf`\b(?:requests|httpx|axios|got|ky|superagent|needle|urllib3)\.(?:get|post|put|patch|request|stream|head),
  ${OWN}(?:fetch|axios|got), \b(?:window|globalThis)\.fetch, \burl(?:open|retrieve), \bRequest, \bhttps?\.(?:request|get|Get|Post),
  \brequire\(§\d+\)\.(?:request|get|connect), \bHTTPS?Connection, \b(?:net|tls)\.(?:connect|createConnection), \bcreate_connection, \bsendBeacon,
  \bnew WebSocket, \b(?:SMTP|SMTP_SSL|FTP), \bgethostbyname, \bgetaddrinfo, \bdns\.(?:lookup|resolve\w{0,4}), \bNet::HTTP\.\w{3,12},
  \b(?:session|client|http)\.(?:post|put)`);
export const OPENS_CHANNEL =
  call(anyOf`\bsocket\.socket, ${OWN}socket, \bnet\.Socket, \bXMLHttpRequest, \brequests\.Session,
  \bhttpx\.(?:Async)?Client, \bClientSession, \baxios\.create`);
export const USES_CHANNEL =
  /(?<![\w$])([\w$]{1,60})\.(?:send\w{0,10}|write|end|request|post|put|get|connect|open|storbinary) ?\(/;
export const HAS_BODY = /\.(?:post|put|patch|send\w{0,10}|write|end) ?\(|\b(?:data|json|body|files) ?[=:,]|sendBeacon/i;
export const LOGIN_ARGUMENT =
  /\b(?:headers|auth) ?[=:] ?(?:\{[^{}]{0,400}\}|\([^()]{0,200}\)|[\w.]{1,60}(?:\([^()]{0,100}\))?)/g;

export const EVALUATES =
  call(anyOf`${OWN}eval, ${OWN}exec, \bFunction, \bvm\.(?:runIn\w{3,12}|Script), \b(?:pickle|marshal)\.loads,
  \brunpy\.run_path, \binstance_eval`);
export const RUNS_COMMAND =
  call(anyOf`\bos\.(?:system|popen|exec[lv]p?e?|startfile), \bsubprocess\.\w{3,16}, \bPopen, \bcheck_(?:output|call),
  \b(?:exec|execFile|spawn)Sync, ${OWN}(?:exec|execFile|spawn|system|execa|execAsync|shell_exec),
  (?:\b(?:child_process|cp|childProcess|Bun|pty)|\brequire\(§\d+\))\.(?:exec|execFile|spawn), \bcreate_subprocess_(?:shell|exec), \bexec\.Command, \bprocess\.(?:run|spawn), \bDeno\.Command`);

export const READS_SETTING =
  /env\b|environ|verify ?=|verify_mode|rejectUnauth|CERT_NONE|unverified|SkipVerify|setsid|DETACHED|dup2|\.pipe\(|\brm(?:tree|Sync)?\(|\beval\b|\bhome(?:dir)?\(/;
export const DECODES = pattern`\b${anyOf`b(?:16|32|64|85)decode, urlsafe_b64decode, decodebytes, atob, fromhex, unhexlify, decode64,
  base64_decode, zlib\.decompress, codecs\.decode, fromCharCode, inflateSync, gunzipSync`}\b|\[::-1\]|\.reverse\(\)\.join|\bchr\(\w{1,20}\) for`;
export const PRINTS = call(anyOf`${OWN}(?:print|puts), \bconsole\.(?:log|error|info), \bstd(?:out|err)\.write`);
export const SELECTS =
  /\.(?:split\w{0,5}|match|search|findall|get|partition|exec|find|startswith|startsWith|includes|has) ?\(|\w\[§\d+\]|\b(?:len|Boolean) ?\(/;

export const WHOLE_ENVIRONMENT =
  /(?<!env ?[=:] ?[{(]?[ .*]{0,5}|\bin )\b(?:os\.environ|process\.env|ENV\.to_h(?:ash)?|os\.Environ|Deno\.env\.toObject)\b(?! ?\[|\??\.(?!items|copy|values)\w)/;
export const ONE_VARIABLE = /\b(?:environ|getenv|Getenv|env|ENV)(?:\.get)? ?[[(] ?§(\d+)|\bprocess\.env\.(\w+)/g;
export const STANDARD_INPUT = /\b(?:sys|process|Bun)\.stdin\b|\breadFileSync\( ?0\b/;
export const IDENTITY = /\b(?:gethostname|getlogin|getuser|os\.hostname|os\.userInfo|platform\.node) ?\(/;
export const HOME = /\b(?:Path\.home|homedir) ?\(\)|\bprocess\.env\.(?:HOME|USERPROFILE)\b|\bDir\.home\b/g;

export const TOUCHES_FILES = union(
  [READS_ARGUMENT, READS_RECEIVER, WRITES_FIRST_ARGUMENT, WRITES_SECOND_ARGUMENT, WRITES_RECEIVER],
  '',
);
export const REACHES_OUT = union([SENDS, OPENS_CHANNEL, EVALUATES, RUNS_COMMAND], '');
export const ANY_EFFECT = union([TOUCHES_FILES, REACHES_OUT], '');
