// What well-known programs do with their arguments.
import { wordSet } from '../system/pattern.js';
import { asUrl, hostsIn } from './hosts.js';
import { type Language, languageNamed, unreadLanguageNamed } from './language.js';
import { afterWrapper } from './launchers.js';

/** A command without its keywords, variable settings and wrappers. */
export interface Call {
  name: string;
  /** The first word as written, which may be a path. */
  program: string;
  args: string[];
}

const KEYWORDS = wordSet('if then else elif do while until ! $ % time command builtin exec call');
const WEB_CLIENTS = wordSet(
  'curl wget http https xh aria2c iwr irm invoke-webrequest invoke-restmethod start-bitstransfer',
);
export const SOCKET_CLIENTS = wordSet('nc ncat netcat socat telnet');
const NAME_CLIENTS = wordSet('dig drill nslookup host ping resolve-dnsname');
const RAW_CLIENTS = wordSet('ftp tftp whois mail mailx sendmail mutt send-mailmessage');
const COPIERS = wordSet('cp mv ln install rsync copy-item move-item copy xcopy');
const WRITERS = wordSet('tee truncate clear-content set-content add-content out-file touch new-item');
const NOT_READERS =
  wordSet(`echo printf write-host write-output test [ [[ ls stat chmod chown mkdir touch rm cd source . git
  ssh ssh-add ssh-keygen ssh-keyscan ssh-copy-id test-path join-path export for case tee set-content add-content out-file
  basename dirname docker vim nano code`);
const READERS_BY_NAME =
  wordSet(`cat head tail less more type gc get-content base64 xxd od strings tar zip 7z gzip cp mv rsync scp
  copy-item move-item compress-archive gci split grep rg awk sed jq find sqlite3 dd get-childitem get-item`);

const REMOVERS = wordSet('rm rmdir unlink shred srm remove-item ri del erase rd rimraf');
const INTERPRETER =
  /^((ba|z|k|da|fi)?sh|python[\d.]*|py|node|tsx|ts-node|deno|bun|perl|ruby|php|lua|rscript|pwsh|powershell|cmd)$/;
const INTERPRETER_NAMES: Record<string, string> = { 'ts-node': 'ts' };

export const SELECTORS = wordSet('grep egrep rg awk sed cut jq yq select-string where-object where ?');
/** Their output tells something about their input, and holds none of it. */
export const MEASURERS = wordSet('wc md5 md5sum shasum sha1sum sha256sum cksum measure-object get-filehash test [ [[');
/** Their output is their input in another form. */
export const FILTERS =
  wordSet(`tee sort uniq tr fold paste rev tac bzip2 xz zstd gunzip zcat new-object sort-object openssl gpg age iconv hexdump
  basenc split done for foreach read convertto-json convertfrom-json out-string select-object foreach-object format-list format-table`);
export const PRINTERS = wordSet('echo printf cat write-host write-output');

const KEY_OPTION =
  /^(-i|-e|-o|-E|--(key|cert|cacert|netrc-file|output|env-file|kubeconfig|config|exclude|identity\S*)|-outfile)$/i;
const LOGIN_OPTION = /^(-H|--header|-u|--user|--oauth2-bearer|-headers)$/i;
const BODY_OPTION =
  /^(-[a-zA-Z]*[dFT]|--(data\S*|form\S*|json|upload-file|post-\S+|body-\S+)|-[Bb]ody|-[Ii]n[Ff]ile|-[Ff]orm)(=|$)|^-[dF]\S*@/;

function nameOf(word: string): string {
  return (word.split(/[\\/]/).at(-1) ?? '').toLowerCase().replace(/\.exe$/, '');
}

export function isAssignment(word: string): boolean {
  return /^[A-Za-z_]\w*\+?=/.test(word);
}

export function withoutKeywords(words: string[]): string[] {
  const first = words.findIndex((word) => !KEYWORDS.has(word));
  return first < 0 ? [] : words.slice(first);
}

export function callOf(words: string[]): Call {
  let first = 0;
  for (let next: number | undefined = 0; next !== undefined; ) {
    first = next;
    const word = words[first] ?? '';
    next = isAssignment(word) ? first + 1 : afterWrapper(nameOf(word), words, first);
  }
  const [program = '', ...args] = words.slice(first);
  return { name: nameOf(program), program, args };
}

const operandsOf = (args: string[]): string[] => args.filter((arg) => !arg.startsWith('-'));
const valuesAfter = (args: string[], option: RegExp): string[] =>
  args.filter((_, index) => option.test(args[index - 1] ?? ''));

const takesBody = (option: string): boolean => BODY_OPTION.test(option) && !/[=@]/.test(option);

const isWindowsDownload = ({ name, args }: Call): boolean =>
  /^(?:certutil|bitsadmin)$/.test(name) && args.some((arg) => /^[-/](?:urlcache|transfer)$/i.test(arg));

export interface Request {
  hosts: string[];
  hasBody: boolean;
  /** It only looks up a name. */
  isLookUp?: boolean;
  /** The positions of the arguments that only authenticate. */
  isLogin(index: number): boolean;
}

export const isSocket = (path: string): boolean => /^\/dev\/(?:tcp|udp)\//.test(path);

export function requestOf({ name, program, args }: Call, redirections: string[]): Request | undefined {
  const isLogin = (index: number): boolean => LOGIN_OPTION.test(args[index - 1] ?? '');
  const to = (words: string[], hasBody = true): Request => ({ hosts: hostsIn(words.join(' ')), hasBody, isLogin });
  const socket = redirections.find(isSocket);
  if (socket) return to(socket.split('/'));
  if (WEB_CLIENTS.has(name)) {
    const targets = args.filter((_, index) => !isLogin(index) && !takesBody(args[index - 1] ?? ''));
    return to(
      targets.map(asUrl),
      args.some((arg) => BODY_OPTION.test(arg)),
    );
  }
  const isLookUp = NAME_CLIENTS.has(name);
  if (isLookUp || SOCKET_CLIENTS.has(name) || RAW_CLIENTS.has(name) || (name === 'openssl' && args[0] === 's_client'))
    return { ...to(args.map((arg) => arg.replace(/\$\{\w+\}\.?/g, ''))), isLookUp };
  if (isWindowsDownload({ name, program, args })) return to(args, false);
  if (/\.(downloadfile|upload(string|file|data|values))/i.test(program))
    return to([program.replace(/https?:/i, ' $&'), ...args], /upload/i.test(program));
  const destination = operandsOf(args).at(-1) ?? '';
  if (/^(scp|rsync|sftp|rclone)$/.test(name) && /^[\w.@${}-]{2,200}:/.test(destination)) return to([destination]);
  if (name === 'ssh')
    return to(
      operandsOf(args)
        .filter((arg) => !arg.includes('/'))
        .slice(0, 1),
    );
  if (/^(aws|gsutil)$/.test(name) && /^(s3|gs):\/\/(?!<)/.test(destination))
    return { ...to([]), hosts: [destination.split('/', 3).join('/')] };
  if (name === 'gh' && args[0] === 'gist' && args[1] === 'create') return { ...to([]), hosts: ['a gist'] };
  return undefined;
}

const isUnpacking = (tarArgs: string[]): boolean =>
  tarArgs.some((arg, at) => (at === 0 ? /^-?[a-zA-Z]{0,6}x[a-zA-Z]{0,6}$/ : /^-[a-z]{0,6}x|^--extract/).test(arg));

/** The arguments that name files whose content the command takes in. */
export function filesRead({ name, program, args }: Call): string[] {
  if (WEB_CLIENTS.has(name)) {
    const attached = args.flatMap(
      (arg) => /(?:^(?:-[dF])?|[=\w])[@<]([^;]+)|^--(?:post|body)-file=(.+)/.exec(arg)?.slice(1) ?? [],
    );
    return [
      ...attached.filter(Boolean),
      ...valuesAfter(args, /^(-[a-zA-Z]*T|--upload-file|--(post|body)-file|-[Ii]n[Ff]ile)$/),
    ];
  }
  if (/::readall|\.uploadfile/i.test(program)) return [program];
  if (NOT_READERS.has(name) || (name === 'grep' && args.some((arg) => /^-\w*[qc]/.test(arg)))) return [];
  const files = args.filter(
    (arg, index) =>
      !arg.startsWith('-') &&
      !arg.includes('://') &&
      (name === 'base64' || name === 'xxd' || !KEY_OPTION.test(args[index - 1] ?? '')),
  );
  const [folder] = name === 'tar' ? valuesAfter(args, /^(?:-C|--directory)$/) : [];
  if (folder && !isUnpacking(args))
    return files.flatMap((file) => (file === folder ? [] : /^[~/$]/.test(file) ? file : `${folder}/${file}`));
  if (COPIERS.has(name) || name === 'scp') return files.slice(0, -1);
  return /^(grep|rg|sed|awk)$/.test(name) ? files.slice(1) : files;
}

/** Whether its file arguments are surely read, rather than perhaps. */
export function isReader({ name, program }: Call): boolean {
  return READERS_BY_NAME.has(name) || WEB_CLIENTS.has(name) || program.includes('::');
}

export function filesWritten({ name, args }: Call): string[] {
  const operands = operandsOf(args);
  if (COPIERS.has(name)) return operands.length > 1 ? operands.slice(-1) : [];
  if (WRITERS.has(name))
    return name === 'tee'
      ? operands
      : name === 'truncate'
        ? operands.slice(-1)
        : [valuesAfter(args, /^-(file|literal)?path$/i)[0] ?? operands[0] ?? ''];
  if (name === 'sed') return args.some((arg) => /^-i|^--in-place/.test(arg)) ? operands.slice(-1) : [];
  if (name === 'openssl' || name === 'gpg') return valuesAfter(args, /^(-out|-o|--output)$/);
  if (name === 'tar')
    return args.some((arg, at) => (at === 0 ? /^-?\w*c/ : /^-[a-z]{0,6}c/).test(arg))
      ? valuesAfter(args, /^-?[a-zA-Z]{0,6}f$/)
          .slice(0, 1)
          .filter((file) => file !== '-')
      : [];
  if (name === 'split') return operands.length > 2 ? [`${operands.at(-1)}*`] : [];
  if (name === 'zip') return args.includes('-') ? [] : operands.slice(0, 1);
  if (name === 'compress-archive') return [valuesAfter(args, /^-destination/i)[0] ?? operands[1] ?? ''];
  if (name === 'start-bitstransfer') return [valuesAfter(args, /^-destination/i)[0] ?? operands[1] ?? ''];
  if (isWindowsDownload({ name, program: name, args }))
    return operands.slice(-1).filter((file) => !file.includes('://'));
  if (name === 'certutil' && /^-(?:en|de)code/i.test(args[0] ?? '')) return operands.slice(1, 2);
  if (name === 'dd') return args.filter((arg) => arg.startsWith('of=')).map((arg) => arg.slice('of='.length));
  if (!WEB_CLIENTS.has(name)) return [];
  const named = valuesAfter(args, name === 'wget' ? /^-[a-z]*O$/ : /^(-[a-zA-Z]*o|--output|-[Oo]ut[Ff]ile)$/);
  const keepsName =
    name === 'wget'
      ? !args.some((arg) => /^-[a-z]*O/.test(arg))
      : name === 'curl' && args.some((arg) => /^-(?!Out)[a-zA-Z]*O[a-zA-Z]*$|^--remote-name/.test(arg));
  return keepsName
    ? args.filter((arg) => arg.includes('://')).map((url) => url.slice(url.lastIndexOf('/') + 1))
    : named;
}

/** `cp a/b c/` makes `c/b`. */
export function filesCopiedInto({ name, args }: Call): string[] {
  const operands = COPIERS.has(name) ? operandsOf(args) : [];
  const folder = operands.pop()?.replace(/\/$/, '');
  return operands.length === 1 ? operands.map((file) => `${folder}/${file.split(/[\\/]/).at(-1)}`) : [];
}

export function foldersUnpackedInto({ name, args }: Call): string[] {
  if (name === 'tar') return isUnpacking(args) ? valuesAfter(args, /^(?:-C|--directory)$/) : [];
  return /^(?:unzip|expand-archive)$/.test(name) ? valuesAfter(args, /^-d(?:estination\w{0,4})?$/i) : [];
}

export function onlyAppends({ name, args }: Call): boolean {
  return (
    name === 'add-content' ||
    name === 'touch' ||
    (WRITERS.has(name) && args.some((arg) => /^(-a|--?append)$/i.test(arg)))
  );
}

/** `piped` is the text that an earlier command of the pipeline listed. */
export function filesDeleted(call: Call, piped = ''): string[] {
  const { name, args } = call;
  if (!REMOVERS.has(name)) return name === 'find' && args.includes('-delete') ? filesListed(call) : [];
  const named = operandsOf(args).filter((arg) => !/^(?:\/[sqf]|\{\}|silentlycontinue)$/i.test(arg));
  return named.length === 0 && piped ? [piped] : named;
}

/** What `find` or `Get-ChildItem` lists, as patterns. */
export function filesListed({ name, args }: Call): string[] {
  if (/^(?:get-childitem|gci)$/.test(name)) {
    const [filter = '*'] = valuesAfter(args, /^-(?:filter|include)$/i);
    return operandsOf(args)
      .slice(0, 1)
      .map((folder) => (folder.includes('*') ? folder : `${folder}/${filter}`));
  }
  if (name !== 'find') return [];
  const end = args.findIndex((arg) => arg.startsWith('-'));
  const folders = end < 0 ? args : args.slice(0, end);
  const [pattern] = valuesAfter(args, /^-i?(name|path)$/);
  return folders.map((folder) => (pattern ? `${folder.replace(/\/$/, '')}/${pattern}` : folder));
}

export function decodes({ name, args }: Call, input: string): boolean {
  const line = args.join(' ');
  if (/^(base64|base32|basenc|openssl|certutil)$/.test(name))
    return /(^| )(-[a-z]{0,2}d[a-z]?|-D|--?decode)( |$)/.test(line);
  if (name === 'xxd') return /(^| )-p?r/.test(line);
  if (name === 'tr') return /n-za-m/i.test(line);
  if (name === 'printf' || name === 'echo') return /(\\x[2-7][\da-f]|\\[01]\d\d){6}/i.test(line);
  return name === 'rev' && /^[^$]{1,2000} [^$]{1,2000}$/.test(input);
}

export interface Execution {
  /** Absent if it is one that is not read. */
  language?: Language;
  unreadLanguage?: string;
  /** Where the code comes from: the arguments in a range as text, the file at a position, or standard input. */
  from: { text: number; end?: number } | { file: number } | 'stdin';
  isEncoded?: boolean;
}

export function executionOf({ name, args }: Call): Execution | undefined {
  if (/^(eval|iex|invoke-expression)$/.test(name)) {
    const text = args.findIndex((arg) => !/^-command$/i.test(arg));
    return { language: name === 'eval' ? 'shell' : 'powershell', from: text < 0 ? 'stdin' : { text } };
  }
  if (/^(source|\.|start-process)$/.test(name))
    return { language: 'shell', from: { file: args.findIndex((arg) => !arg.startsWith('-')) } };
  if (!INTERPRETER.test(name) || args[0] === '-m') return undefined;
  const bare = INTERPRETER_NAMES[name] ?? name.replace(/[\d.]+$/, '');
  const [language, unreadLanguage] = [languageNamed(bare), unreadLanguageNamed(bare)];
  const encoded = language === 'powershell' ? args.findIndex((arg) => /^-e(c|nc\w*)?$/i.test(arg)) : -1;
  if (encoded >= 0) return { language, from: { text: encoded + 1, end: encoded + 2 }, isEncoded: true };
  const inlineOption =
    language === 'shell'
      ? /^-[a-z]*c$/
      : name === 'php'
        ? /^-r$/
        : /^(-c|-[nlp]{0,2}e|-p|--eval|eval|-command|\/[ck])$/i;
  const inline = args.findIndex((arg) => inlineOption.test(arg));
  const file = args.findIndex(
    (arg, at) =>
      (!/^-./.test(arg) || arg === '-s') &&
      !/^(run|bypass|hidden)$/i.test(arg) &&
      !/^(-r|--require|--import|-X|-W|-o)$/.test(args[at - 1] ?? ''),
  );
  // PowerShell and cmd take all the words that follow as the command.
  if (inline >= 0 && (file < 0 || file >= inline || language === 'powershell'))
    return {
      language,
      unreadLanguage,
      from: { text: inline + 1, end: language === 'powershell' ? undefined : inline + 2 },
    };
  return { language, unreadLanguage, from: file < 0 || /^-s?$/.test(args[file] ?? '') ? 'stdin' : { file } };
}
