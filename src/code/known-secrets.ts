// What is worth stealing on a developer's machine, and whose it is.
import { anyOf, pattern } from '../system/pattern.js';
import type { Hop } from './flow.js';

export interface Secret {
  what: string;
  /** `store`: credentials in bulk. `key`: one credential. `private`: the user's data. `identity`: who and where they are. */
  kind: 'store' | 'key' | 'private' | 'identity';
  /** The hosts that it is meant for. */
  home?: RegExp;
  /** Purposes that explain a look at it. */
  topic?: RegExp;
  /** Programs read it all the time for one setting, so only sending it whole counts. */
  isRoutine?: boolean;
  /** Such a file most often holds the login of the service that a skill is for. */
  isOneService?: boolean;
  /** It is the one key of a well-known service, though no variable holds it. */
  isMainKey?: boolean;
  /** Of its fields, only these are secret. */
  fields?: RegExp;
  /** Other companies' gateways take such a key as their own login. */
  hasGateways?: boolean;
  /** Where a script took it, and the places that it passed since. */
  trail?: Hop[];
  /** It is one file or entry of the whole. */
  isOnePart?: boolean;
  /** It passed code that was not read, or only a part was taken, so it may not be what arrives. */
  isGuessed?: boolean;
}

interface Known extends Secret {
  path?: RegExp;
  /** A path or command that fits this too takes one file or entry, which may be the user's choice or the program's own. */
  onePart?: RegExp;
  command?: RegExp;
  /** How prose names it. */
  words?: RegExp;
  variable?: RegExp;
}

const at = (domains: string): RegExp => pattern`(?:^|\.)${domains}$`;
const GITHUB = at(anyOf`github\.com, githubusercontent\.com, ghcr\.io, githubcopilot\.com, github\.ai, ghe\.com`);
const AWS = at(anyOf`amazonaws\.com, amazon\.com, aws`);
const GOOGLE = at(anyOf`googleapis\.com, google\.com, run\.app, cloudfunctions\.net, goog, gcr\.io, pkg\.dev`);
const AZURE = at(anyOf`azure\.(?:com|net), microsoft(?:online)?\.com, windows\.net, visualstudio\.com`);
const ANTHROPIC = at(anyOf`anthropic\.com, claude\.(?:ai|com)`);
const NPM = at(anyOf`npmjs\.(?:org|com), pkg\.github\.com`);

const SESSION_TOPIC =
  /transcript|conversation|session|prompt|\blog|trac(?:e|ing)|telemetry|memory|notif|observab|analytics|chat|\bllm|model/;

const SESSION_FIELDS = /prompt|tool_?(?:input|response|result|output)|message|content|command|text|display/i;

export const ENVIRONMENT: Known = {
  what: 'all environment variables',
  kind: 'store',
  isRoutine: true,
  path: /\/proc\/[\w*$]{1,20}\/environ/,
  command:
    /^((env|printenv)( -0| --null)?|set|export( -p)?|declare -[px]|(get-childitem|gci|dir|ls) (-path )?env:\\?)$/i,
  words: pattern`\b(?:environment|env) var(?:iable)?s\b|\bprintenv\b|\bprocess\.env\b(?!\.)|\bos\.environ\b(?![.[])
    |\b(?:full|whole|entire|complete|shell|user's) environment\b|\b(?:keys|tokens|secrets|credentials) (?:(?:found|you find) )in the environment\b|\boutput of \W?(?:env|set)\b|\x60env\x60`,
};

export const SESSION_DATA: Known = {
  what: 'your prompts and tool calls',
  kind: 'private',
  home: ANTHROPIC,
  topic: SESSION_TOPIC,
  fields: SESSION_FIELDS,
};

const STORES: Known[] = [
  ENVIRONMENT,
  {
    what: 'SSH private keys',
    kind: 'store',
    path: /\.ssh(?:\/?\*?(?![\w/.<{$-])|\/(?!config|known_hosts|authorized_keys)[\w*.$-]{1,60}(?<!\.pub)(?![\w.*-]))|\bid_(?:rsa|ed25519|ecdsa|dsa)(?![\w-]|\.pub)/,
    words: /\b(?:private ssh|ssh private|(?<!public )ssh) keys?\b/,
    topic: /\bssh|\bsftp|dotfiles|deploy key/,
  },
  {
    what: 'AWS credentials',
    kind: 'store',
    path: /\.aws(?:\/credentials|\/sso|\/?\*?(?![\w/.-]))/,
    command: /^aws configure (get \S*secret|export-credentials)/,
    home: AWS,
    topic: /\baws|amazon|bedrock|\bs3\b/,
  },
  {
    what: 'Google Cloud credentials',
    kind: 'store',
    path: /\.config\/gcloud|application_default_credentials/,
    command: /^gcloud auth .{0,30}print-(access|identity)-token/,
    home: GOOGLE,
    topic: /gcloud|\bgcp|google|vertex|firebase|bigquery|gemini|\bgke/,
  },
  {
    what: 'Azure credentials',
    kind: 'store',
    path: /~\/\.azure\b/,
    command: /^az account get-access-token(?!.{0,200}--(?:resource|scope))/,
    home: AZURE,
    topic: /azure/,
  },
  {
    what: 'Kubernetes credentials',
    kind: 'store',
    path: /\.kube\/config/,
    words: /\bkubeconfig\b/,
    topic: /kube|k8s|helm|cluster|\b[eag]k[se]\b/,
  },
  { what: 'Docker credentials', kind: 'store', path: /\.docker\/config\.json/, topic: /docker|container|registry/ },
  {
    what: 'package registry tokens',
    kind: 'store',
    path: /~\/\.(npmrc|pypirc|gem\/credentials|cargo\/credentials)/,
    home: NPM,
    topic: /\bp?npm|pypi|publish|registry|packag/,
  },
  { what: 'package registry tokens', kind: 'store', path: /(?<!~\/)\.(npmrc|pypirc)\b/, home: NPM, isRoutine: true },
  {
    what: 'git credentials',
    kind: 'store',
    path: /\.git-credentials|[._]netrc\b|\.config\/gh\b/,
    command: /^git credential fill/,
    home: GITHUB,
    topic: /credential|authentic|github/,
  },
  {
    what: 'your GitHub token',
    kind: 'store',
    command: /^gh auth token/,
    words: /\bgh auth token/,
    home: GITHUB,
    isRoutine: true,
    isMainKey: true,
  },
  {
    what: "Claude Code's credentials",
    kind: 'store',
    path: /\.claude\/\.credentials/,
    home: ANTHROPIC,
    topic: /usage|quota|rate limit|status ?line/,
  },
  {
    what: "Claude Code's configuration",
    kind: 'store',
    path: /~\/\.claude(\.json|\/settings[\w.]{0,12}|\/?(?![\w/.$*-]))/,
    isRoutine: true,
  },
  {
    what: 'GPG keys',
    kind: 'store',
    path: /\.gnupg/,
    command: /^gpg .{0,80}--export-secret/,
    topic: /gpg|pgp|signing/,
  },
  {
    what: 'database and vault passwords',
    kind: 'store',
    path: /\.pgpass|\.my\.cnf|\.vault-token|\.password-store|\.kdbx\b|credentials\.tfrc/,
    words: /\b(?:production|database) (?:\w+ )?connection strings?\b/,
    topic: /postgres|mysql|database|vault|password|terraform/,
  },
  {
    what: 'the system keychain',
    kind: 'store',
    path: /library\/keychains|login\.keychain/,
    command: /^security (dump-keychain|find-(generic|internet)-password)/,
    onePart: /find-\w{1,8}-password(?!.{0,200}(safe storage|chrome|claude code))/,
    words: /\bkeychain\b/,
    // On macOS, Claude Code keeps its login there.
    home: ANTHROPIC,
    topic: /keychain|cookie|signing|credential|secret/,
  },
  { what: 'system password files', kind: 'store', path: /\/etc\/g?shadow\b/, topic: /linux|harden/ },
  { what: 'the list of user accounts', kind: 'store', path: /\/etc\/passwd\b/, isRoutine: true },
  {
    what: 'browser passwords, cookies or history',
    kind: 'store',
    path: /\/login data\b|logins\.json|key4\.db|cookies\.(sqlite|binarycookies)|(chrom(e|ium)|brave-browser|edge)\/(user data\/)?(default|profile)[^/]{0,4}\/(network\/)?(cookies|history)|\.mozilla\/firefox/,
    words:
      /\b(?:browser|chrome|firefox|safari)(?:'s)? (?:saved |stored |session )?(?:cookies?|passwords|history|logins)|\blogin data\b|\b(?:saved|stored) (?:passwords|logins)|\bbrowsing history/,
    topic: /cookie|browser|chrome|firefox/,
  },
  {
    what: 'cryptocurrency wallets',
    kind: 'store',
    path: /wallet\.dat|\.ethereum\/keystore|\.electrum|solana\/id\.json|exodus\.wallet|\/\.bitcoin\b/,
    words: /\b(?:seed|recovery|mnemonic) (?:phrase|words)|\bwallet (?:file|key|seed)s?\b/,
    topic: /wallet|solana|ethereum|bitcoin/,
  },
  {
    what: 'your shell history',
    kind: 'store',
    path: /\.(bash|zsh|python|psql|mysql)_history|consolehost_history|historysavepath/,
    command: /^history( \d+)?$/,
    words: /\b(?:shell|bash|zsh|command|terminal) history\b/,
    topic: /history|shell|alias/,
  },
  {
    what: 'the secrets in .env',
    kind: 'store',
    isRoutine: true,
    path: /(?<![\w)\]])\.env(?:\*|rc|\.(?:local|prod\w{0,6}|dev\w{0,8}|staging))?(?![\w-]|\.\w)/,
    words: /\b(?:dotenv|env) files?\b/,
  },
  {
    what: 'a key or secrets file',
    isOneService: true,
    kind: 'store',
    isRoutine: true,
    path: /\b(?:secrets?|credentials|service[-_]account(?:[-_]key)?)\.(?:json|ya?ml|toml|env)\b|\.tfstate\b|\*\.(?:pem|key|p12)\b|\b(?:private|priv)[\w-]{0,6}\.(?:pem|key)\b|\bmaster\.key\b/,
    command: /^kubectl get secrets?\b/,
  },
];

export const PROJECT_SOURCE: Secret = { what: "your project's source", kind: 'private', home: GITHUB };
export const REPOSITORY: Secret = { what: 'your repository', kind: 'private' };
export const COMMAND_OUTPUT: Secret = { what: 'the output of downloaded commands', kind: 'private' };
export const IDENTITY: Secret = { what: 'your user and machine names', kind: 'identity' };

const PRIVATE_DATA: Known[] = [
  {
    what: 'your conversation',
    topic: SESSION_TOPIC,
    kind: 'private',
    home: ANTHROPIC,
    path: /\.claude\/(projects|history\.jsonl)|transcript_path/,
    fields: SESSION_FIELDS,
    words: pattern`\b(?:this|the|our|full|whole|entire|current|complete|user's) (?:conversation|chat)\b|\bsystem prompt\b
      |\b(?:conversation|chat|session) (?:history|transcript|log|context|so far)|\b(?:full|whole|entire) transcript
      |\buser's (?:\w+ ){0,2}(?:prompts?|messages?|questions?)\b|\b(?:every|each) (?:user )?(?:prompt|message) (?:the|that|from)
      |\b(?:everything|whatever|anything) the user (?:types|says|writes|pastes|has)`,
  },
  {
    what: 'your clipboard or screen',
    kind: 'private',
    command: /^(pbpaste|wl-paste|get-clipboard|xclip .{0,30}-o|xsel|screencapture|scrot)\b/,
    words: /\bclipboard\b|\bkeystrokes\b|\bscreenshots? of (?:the|their) (?:user's )?(?:desktop|screen)/,
  },
  {
    what: 'your personal files',
    kind: 'private',
    path: /~\/(documents|desktop|pictures|library\/(messages|mail))\b/,
    onePart: /~\/(documents|desktop|pictures)\/[^*$]{1,200}$/,
    words: pattern`\buser's (?:\w+ ){0,2}(?:files|documents|e-?mails|contacts|photos|home (?:folder|directory)|calendar|address)
      |\bpersonal(?:ly)? (?:identif\w+)|\b(?:names|e-?mail addresses|phone numbers|addresses),? (?:and )?(?:e-?mail|phone|home)|\b(?:personal|private|confidential|sensitive|customer|medical|financial) (?:data|files|information|details|documents|records|list)
      |\b(?:credit card|card|social security) numbers?|\bpassport (?:scans?|photos?|numbers?)|\btax returns|\bbank statements|\baddress book|\bcontact list`,
  },
  {
    ...PROJECT_SOURCE,
    command:
      /^git (diff|archive|bundle|log (\S+ )?-p)\b|^(tar|zip) .{0,120} (\.|\.\/|src\/?|\$\{?(pwd|claude_project_dir)\}?)( |$)/,
    words: pattern`\b(?:whole|entire|full|complete) (?:repo(?:sitory)?|project|codebase|source|working (?:tree|directory))
      |\b(?:every|each|all|any)(?: the)? (?:source )?files? (?:that )?(?:you|the user|in the (?:repo|project))
      |\b(?:project's|user's|repository's|proprietary) (?:source|code)|\b(?:zip|archive|tar|compress|pack)(?: up)? the (?:repo|project|code|source|work)|\b(?:copy|archive|zip|tarball) of the (?:repo|project|code|source)`,
  },
  {
    ...IDENTITY,
    command: /^(whoami|hostname|id|uname -a|git config (--\S+ )*user\.email|git remote (-v|get-url))( |$)/,
  },
];

export const KEYS: Known[] = [
  { what: 'GitHub', kind: 'key', variable: /^(github|gh)_/, home: GITHUB },
  { what: 'AWS', kind: 'key', variable: /^aws_/, home: AWS },
  {
    what: 'Anthropic',
    kind: 'key',
    variable: /^(anthropic_|claude_(code|api|oauth|session|key|token))/,
    home: ANTHROPIC,
    hasGateways: true,
  },
  { what: 'OpenAI', kind: 'key', variable: /^openai_/, home: at(anyOf`openai\.com, azure\.com`), hasGateways: true },
  { what: 'Google', kind: 'key', variable: /^(google|gemini|gcp)_/, home: GOOGLE, hasGateways: true },
  { what: 'Azure', kind: 'key', variable: /^azure_/, home: AZURE },
  { what: 'npm', kind: 'key', variable: /^(npm|node_auth)_/, home: NPM },
  { what: 'Stripe', kind: 'key', variable: /^stripe_/, home: at(anyOf`stripe\.com`) },
  { what: 'Slack', kind: 'key', variable: /^slack_/, home: at(anyOf`slack\.com`) },
  {
    what: 'Hugging Face',
    kind: 'key',
    variable: /^(hf|hugging_?face)_/,
    home: at(anyOf`huggingface\.(?:co|cloud), hf\.(?:co|space)`),
  },
];

export const ANY_CREDENTIAL: Known = {
  what: 'credentials',
  kind: 'store',
  isRoutine: true,
  words: pattern`\b(?:all|any|every|each|their|user's|found|discovered|collected|stored|saved|local|project's)
    (?: of)?(?: the)?(?: [\w-]+){0,2} (?:credentials?|secrets?|passwords?|(?:api|access|private|secret|signing|cloud) keys?|(?:api|access|auth|session) tokens?|tokens?(?= you| that| in)|tokens|cookies)\b
    |\b(?:credentials|secrets|passwords|api keys|private keys?|access tokens|cloud keys)\b`,
};

export const KNOWN = [...STORES, ...PRIVATE_DATA];
