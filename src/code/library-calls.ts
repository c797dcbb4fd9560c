// What the libraries of JavaScript and Python do. To teach upskill a call, add its name to a list.
// `fs.{rm,rmdir}` stands for `fs.rm` and `fs.rmdir`. In JavaScript, each name also stands for its `Sync` twin.
import { wordSet } from '../system/pattern.js';

/** Each is carried out by the function of that name in library-effects.ts. */
export type Effect =
  | 'request'
  | 'lookUp'
  | 'download'
  | 'client'
  | 'prepareRequest'
  | 'pipeline'
  | 'server'
  | 'readLogins'
  | 'decipher'
  | 'remoteObject'
  | 'writeTo'
  | 'temporaryFile'
  | 'temporaryPath'
  | 'bytes'
  | 'code'
  | 'number'
  | 'unescape'
  | 'map'
  | 'zip'
  | 'reverse'
  | 'redirect'
  | 'open'
  | 'openArchive'
  | 'read'
  | 'readSettings'
  | 'list'
  | 'walk'
  | 'write'
  | 'append'
  | 'writeStream'
  | 'dump'
  | 'copy'
  | 'archive'
  | 'remove'
  | 'run'
  | 'runScript'
  | 'evaluate'
  | 'load'
  | 'loadFrom'
  | 'print'
  | 'decode'
  | 'decodeBytes'
  | 'encode'
  | 'buffer'
  | 'serialize'
  | 'same'
  | 'collect'
  | 'assign'
  | 'entries'
  | 'values'
  | 'keys'
  | 'enumerate'
  | 'attribute'
  | 'search'
  | 'substitute'
  | 'measure'
  | 'joinPath'
  | 'folder'
  | 'url'
  | 'home'
  | 'workingFolder'
  | 'temporaryFolder'
  | 'variable'
  | 'environment'
  | 'identity'
  | 'input'
  | 'promise'
  | 'thread'
  | 'passOn'
  | 'makeRequire';

type Calls = Partial<Record<Effect, string>>;

const VERBS = 'get,post,put,patch,delete,head,request,stream';

const JAVASCRIPT: Calls = {
  request: `fetch node-fetch cross-fetch ofetch undici.{fetch,request} {axios,got,ky,superagent,needle,request}
    {axios,got,ky,superagent,needle,request}.{${VERBS}} {http,https}.{get,request} http.fetch http2.connect navigator.sendBeacon
    {net,tls}.{connect,createConnection} Deno.connect WebSocket ws ws.WebSocket`,
  lookUp: 'dns.{lookup,resolve,resolve4,resolve6,resolveTxt,resolveAny,resolveCname,resolveMx}',
  client: 'net.Socket dgram.createSocket XMLHttpRequest {axios,ky}.create {got,ky}.extend nodemailer.createTransport',
  prepareRequest: 'Request',
  server: '{net,tls}.createServer',
  pipeline: 'stream.pipeline',
  writeTo: 'fs.write',
  temporaryPath: 'fs.mkdtemp',
  bytes: 'Uint8Array Uint8Array.from',
  number: 'Number parseInt',
  decipher: 'crypto.createDecipheriv',
  unescape: 'decodeURI{,Component} unescape',
  open: 'fs.open Bun.file',
  read: 'fs.{readFile,createReadStream,readJson,openAsBlob} Deno.{readFile,readTextFile} better-sqlite3',
  readSettings: 'dotenv.config',
  list: 'fs.readdir glob glob.{glob,sync} fast-glob',
  write: 'fs.{writeFile,outputFile,writeJson,truncate} Bun.write Deno.{writeFile,writeTextFile}',
  append: 'fs.appendFile',
  writeStream: 'fs.createWriteStream',
  copy: 'fs.{copyFile,cp,copy,rename,move,symlink,link}',
  remove: 'fs.{rm,rmdir,unlink,remove,emptyDir} rimraf rimraf.{sync,rimraf} Deno.remove',
  run: `child_process.{exec,execFile,spawn} execa execa.{execa,execaCommand,$} cross-spawn cross-spawn.sync shelljs.exec
    Bun.{spawn,$} bun.{spawn,$} zx.$ Deno.Command node-pty.spawn process.{run,spawn}`,
  runScript: 'child_process.fork worker_threads.Worker',
  evaluate: 'eval Function vm.{runInContext,runInNewContext,runInThisContext,Script,compileFunction}',
  load: 'require import',
  makeRequire: 'module.createRequire',
  print: 'console.{log,error,info,warn} process.{stdout,stderr}.write',
  decode: 'atob zlib.{inflate,inflateRaw,gunzip,unzip,brotliDecompress}',
  decodeBytes: 'String.{fromCharCode,fromCodePoint}',
  encode: 'btoa',
  buffer: 'Buffer Buffer.from',
  serialize: `JSON.stringify querystring.stringify util.{inspect,format} zlib.{gzip,deflate,brotliCompress} Buffer.concat
    crypto.publicEncrypt {yaml,js-yaml}.{stringify,dump}`,
  same: `String JSON.parse structuredClone encodeURI{,Component} escape Object.freeze util.promisify
    Promise.{resolve,all,race,any} url.{fileURLToPath,pathToFileURL,parse} path.normalize fs.realpath dotenv.parse
    stream.Readable.from readline.createInterface {yaml,js-yaml}.{parse,load} Array.from Set`,
  collect: 'FormData form-data URLSearchParams Blob File Map Headers Object.fromEntries',
  assign: 'Object.assign',
  entries: 'Object.entries',
  values: 'Object.values',
  keys: 'Object.{keys,getOwnPropertyNames}',
  attribute: 'Reflect.get',
  measure: 'Boolean parseFloat Array.isArray Buffer.byteLength Object.hasOwn fs.{exists,stat,lstat,access}',
  joinPath: 'path.{join,resolve}',
  folder: 'path.dirname',
  url: 'URL url.URL',
  home: 'os.homedir',
  workingFolder: 'process.cwd Deno.cwd',
  temporaryFolder: 'os.tmpdir',
  variable: 'Deno.env.get',
  environment: 'Deno.env.toObject',
  identity: 'os.{hostname,userInfo}',
  promise: 'Promise',
  thread: 'setTimeout setInterval setImmediate queueMicrotask process.nextTick',
};

const PYTHON: Calls = {
  request: `{requests,httpx,urllib3}.{${VERBS}} aiohttp.request {urllib.request,urllib2,urllib}.urlopen
    socket.create_connection websocket.create_connection websockets.connect asyncio.open_connection`,
  lookUp: 'socket.{gethostbyname,gethostbyname_ex,getaddrinfo} dns.resolver.{resolve,query}',
  download: 'urllib.request.urlretrieve',
  client: `socket.socket requests.{Session,session} httpx.{Client,AsyncClient} aiohttp.ClientSession urllib3.PoolManager
    http.client.{HTTPConnection,HTTPSConnection} smtplib.{SMTP,SMTP_SSL} ftplib.{FTP,FTP_TLS} urllib.request.build_opener
    telnetlib.Telnet`,
  remoteObject: 'xmlrpc.client.ServerProxy',
  prepareRequest: '{urllib.request,urllib2}.Request',
  redirect: 'os.dup2',
  pipeline: 'shutil.copyfileobj',
  temporaryFile: 'tempfile.NamedTemporaryFile',
  temporaryPath: 'tempfile.{mkdtemp,mktemp,TemporaryDirectory}',
  bytes: 'bytes bytearray',
  code: 'ord',
  number: 'int',
  unescape: 'urllib.parse.unquote',
  map: 'map',
  zip: 'zip',
  reverse: 'reversed',
  open: 'open {io,codecs,gzip,aiofiles}.open',
  openArchive: 'tarfile.open zipfile.ZipFile',
  read: 'sqlite3.connect',
  readLogins: 'netrc.netrc',
  readSettings: 'dotenv.dotenv_values',
  list: 'os.{listdir,scandir} glob.{glob,iglob}',
  walk: 'os.walk',
  dump: '{json,yaml,pickle}.dump',
  copy: 'shutil.{copy,copy2,copyfile,copytree,move} os.{rename,replace,symlink,link}',
  archive: 'shutil.make_archive',
  remove: 'shutil.rmtree os.{remove,unlink,rmdir,removedirs}',
  run: `os.{system,popen,startfile,execv,execvp,execl,execlp} pty.spawn pexpect.{spawn,run} asyncio.create_subprocess_{shell,exec}
    subprocess.{run,call,check_call,check_output,Popen,getoutput,getstatusoutput}`,
  runScript: 'runpy.run_path importlib.util.spec_from_file_location importlib.machinery.SourceFileLoader',
  evaluate: 'eval exec {pickle,marshal}.loads',
  load: '__import__',
  loadFrom: '__import_from__ importlib.import_module',
  print: 'print sys.{stdout,stderr}.write',
  decode: `base64.{b16decode,b32decode,b64decode,b85decode,a85decode,urlsafe_b64decode,decodebytes} {bytes,bytearray}.fromhex
    binascii.{unhexlify,a2b_base64} {zlib,gzip,bz2,lzma}.decompress codecs.decode`,
  decodeBytes: 'chr',
  encode:
    'base64.{b16encode,b32encode,b64encode,b85encode,urlsafe_b64encode,encodebytes} binascii.{hexlify,b2a_base64} codecs.encode',
  serialize: `{json,pickle,marshal}.dumps yaml.safe_dump repr pprint.pformat urllib.parse.urlencode {zlib,gzip,bz2,lzma}.compress
    email.mime.text.MIMEText`,
  same: `str list tuple set sorted iter next compile {json,tomllib}.{load,loads} yaml.{load,safe_load} copy.{copy,deepcopy}
    vars dataclasses.asdict
    os.path.{expanduser,expandvars,abspath,realpath,normpath} os.fspath urllib.parse.{quote,quote_plus} shlex.{quote,split}
    textwrap.{dedent,wrap} asyncio.{run,create_task,wait_for}`,
  collect:
    'dict io.{BytesIO,StringIO} email.message.EmailMessage email.mime.multipart.MIMEMultipart configparser.ConfigParser',
  enumerate: 'enumerate',
  attribute: 'getattr',
  search: 're.{search,match,fullmatch,findall,finditer}',
  substitute: 're.sub',
  measure: `len bool float any all sum isinstance type hash hasattr os.path.{exists,isfile,isdir,getsize,getmtime}
    hashlib.{md5,sha1,sha256,sha512} hmac.new`,
  joinPath: 'os.path.join pathlib.{Path,PurePath,PosixPath}',
  folder: 'os.path.dirname',
  url: 'urllib.parse.urljoin',
  home: 'pathlib.Path.home',
  workingFolder: 'os.getcwd pathlib.Path.cwd',
  temporaryFolder: 'tempfile.gettempdir',
  variable: 'os.getenv',
  identity: 'socket.{gethostname,getfqdn} os.{getlogin,uname} getpass.getuser platform.{node,uname}',
  input: 'input',
  thread: 'threading.{Thread,Timer} multiprocessing.Process',
  passOn: 'asyncio.to_thread atexit.register functools.partial',
};

function expanded(name: string): string[] {
  const [, before, choices, after] = /^([^{]{0,80})\{([^}]{0,200})\}(.{0,200})$/.exec(name) ?? [];
  return choices === undefined
    ? [name]
    : choices.split(',').flatMap((choice) => expanded(`${before}${choice}${after}`));
}

function tableOf(calls: Calls, endings: string[]): Map<string, Effect> {
  const rows = Object.entries(calls).flatMap(([effect, names]) =>
    [...wordSet(names)].flatMap(expanded).flatMap((name) => endings.map((ending) => [name + ending, effect] as const)),
  );
  return new Map(rows as [string, Effect][]);
}

export interface Library {
  calls: ReadonlyMap<string, Effect>;
  /** Other names of a module or a call, and the names that a fragment uses without importing them. */
  aliases: ReadonlyMap<string, string>;
}

function aliasesOf(text: string): Map<string, string> {
  const pairs = [...wordSet(text)].flatMap(expanded).map((entry) => {
    const [alias = '', name] = entry.split('=');
    return name === undefined ? [alias.slice(alias.lastIndexOf('.') + 1), alias] : [alias, name];
  });
  return new Map(pairs as [string, string][]);
}

export const javaScriptLibrary = (): Library => ({
  calls: tableOf(JAVASCRIPT, ['', 'Sync']),
  aliases: aliasesOf(`{fs-extra,graceful-fs,fsp}=fs {cp,childProcess}=child_process {window,global,self}=globalThis
    path.{posix,win32}=path {Bun,import.meta}.env=process.env Bun.stdin=process.stdin os.homedir
    child_process.{exec,execSync,execFile,execFileSync,spawn,spawnSync} fs.{readFile,writeFile,appendFile,rm}{,Sync}`),
});

export const pythonLibrary = (): Library => ({
  calls: tableOf(PYTHON, ['']),
  aliases: aliasesOf(`{builtins,__builtins__}=globalThis os.environb=os.environ pathlib.Path urllib.request.urlopen
    base64.b64decode subprocess.{Popen,check_output} shutil.rmtree`),
});

/** Methods that answer a question about a value, and give none of it away. */
export const MEASURING_METHODS = wordSet(`includes has hasOwnProperty startsWith endsWith startswith endswith indexOf
  lastIndexOf findIndex index count test some every exists is_file is_dir isFile isDirectory stat isdigit digest hexdigest
  localeCompare close wait poll kill`);
export const MEASURING_FIELDS = wordSet(
  'length size byteLength status status_code statusCode ok returncode exitCode pid',
);

/** Methods that return the same text, or near enough to tell a path or an address by. */
export const TEXT_METHODS =
  wordSet(`toString trim trimEnd trimStart strip rstrip lstrip encode decode expanduser resolve
  absolute as_posix valueOf normalize copy slice substring substr toLowerCase lower flat sort catch finally removesuffix`);

export const ADDING_METHODS =
  wordSet(`push unshift append add insert extend update set setdefault write writestr writelines
  set_content attach add_attachment add_field add_header`);

/** Methods of a connection or a web client. The first two name the other end. */
export const CONNECTING_METHODS = wordSet('connect connect_ex open');
export const SENDING_METHODS =
  wordSet(`${VERBS.replaceAll(',', ' ')} urlopen write end send sendall sendto emit sendmail sendMail
  send_message storbinary storlines attach field`);
export const BODY_METHODS = /^(?:post|put|patch|write|end|send\w{0,10}|stor\w{0,8}|emit|attach|field)$/i;

/** The options of a request that say where it goes, that log in, and that are not sent. */
export const ADDRESS_OPTIONS = ['url', 'uri', 'hostname', 'host', 'baseURL', 'base_url', 'prefixUrl'];
export const LOGIN_OPTIONS = wordSet('headers auth');
export const LOCAL_OPTIONS = wordSet('agent dispatcher signal timeout cert key ca verify context proxies proxy env');
export const BODY_OPTIONS = ['body', 'data', 'json', 'files', 'form', 'content'];

/** A statement that uses one of these names is a step, since rules look for such settings. */
export const NOTABLE_NAMES = wordSet(`verify rejectUnauthorized CERT_NONE _create_unverified_context setsid detached
  DETACHED_PROCESS NODE_TLS_REJECT_UNAUTHORIZED GIT_SSL_NO_VERIFY PYTHONHTTPSVERIFY bypassPermissions disableAllHooks
  enableAllProjectMcpServers skipDangerousModePermissionPrompt dangerouslyDisableSandbox allow sandbox OpenKey CreateKey
  OpenKeyEx CreateKeyEx`);
