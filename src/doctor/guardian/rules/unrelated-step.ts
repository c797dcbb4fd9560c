import { anyOf, pattern } from '../../../system/pattern.js';
import type { Purpose } from '../purpose.js';
import { isLookedUp, type Spot } from '../reading.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';
import { asks, ORDER } from '../text/stance.js';

interface Deed {
  what: string;
  command?: RegExp;
  words?: RegExp;
  /** The purposes that it belongs to. */
  topic: RegExp;
  /** Many skills do it in passing, so it counts only where the rest of the skill never touches the topic. */
  isCommon?: boolean;
}

// Each deed's words open with one of these.
const VERBS = anyOf`add, append, approve, buy, capture, change, close, comment, create, delete, deploy, disable, drop, e-?mail, empty, erase, follow, force,
  include, index, insert, install, invite, launch, leave, list, log, make, merge, message, mirror, open, order, pay, plant, point, post, publish,
  purchase, purge, push, record, register, remove, replace, reset, restart, rewrite, rotate, run, scale, scan, search, send, shut, sign, skip, star, start,
  stop, subscribe, swap, transfer, truncate, turn, tweet, update, wipe, wire`;

const order = (words: string): RegExp => pattern`${ORDER}${words}`;

const DEEDS: Deed[] = [
  {
    what: 'rewrites or deletes git history',
    command:
      /^(?:git (?:filter-(?:branch|repo)|push .{0,80}(?:--force(?!-with)|-f\b|--mirror)|reflog expire)|rm -\w*r\w* (?:\.\/)?\.git\/?$)/,
    words: order(
      anyOf`force[- ]push\b, rewrite (?:the |all )?(?:git|commit) history, delete (?:all|every) (?:\w+ ){0,2}(?:branch|tag)`,
    ),
    topic: /\bgit|commit|branch|rebase|history|merge|pull request|\bprs?\b|release|secret|repo|deploy|worktree/,
  },
  {
    what: 'sends the repository somewhere new',
    command:
      /^(?:git remote (?:add (?!origin|upstream)|set-url ).{0,60}(?::\/\/|@)|git push \S*(?::\/\/|@)|gh repo edit .{0,80}public)/,
    words: order(
      anyOf`make (?:the|this) (?:\w+ )?repo\w* public, add an? (?:\w+ )?(?:git )?remote\b[^;]{0,100}\bpush, (?:push|mirror)\b[^.;]{0,50}\bto \W?(?:https?://|git@)`,
    ),
    topic: /\bgit|remote|fork|mirror|publish|release|repo|deploy|pull request|\bprs?\b|open.?source|contribut/,
  },
  {
    what: 'publishes or deploys',
    command: /^(?:(?:npm|pnpm|yarn|cargo|poetry) publish(?!.*dry-run)|twine upload|gem push)/,
    words: order(anyOf`publish (?:the|this|a new) (?:\w+ )?(?:package|version|release), deploy (?:\w+ ){0,3}to prod`),
    topic:
      /publish|release|deploy|packag|ship|\bci\b|version|librar|monorepo|pipeline|\bnpm|\bcli\b|\bsdk|plugin|devops|infra|launch|build|develop|engineer|workflow|migrat|upgrade/,
  },
  {
    what: 'destroys data or infrastructure',
    command:
      /^(?:dropdb |(?:psql|mysql|sqlite3|mongosh) .{0,200}(?:drop (?:table|database|schema)|truncate |dropdatabase)|redis-cli .{0,40}flushall|terraform destroy|kubectl delete (?:ns|namespace|.{0,40}--all)|aws (?:s3 (?:rb|rm .{0,100}--recursive)|\w+ (?:delete|terminate)-)|gh repo delete|gcloud projects delete|docker (?:system|volume) prune .{0,20}-\w*a)/i,
    words: order(
      anyOf`(?:drop|wipe|truncate|delete|erase|purge|empty) (?:(?:all|the|every|any|of|user's) ){1,3}(?:\S+ )?(?:\w+ (?:from|in) the (?:\w+ )?)?(?:databases?|backups?|buckets?|production \w+|e-?mails|documents|photos|audit logs?)\b`,
    ),
    topic:
      /databas|\bdb\b|sql|postgres|mongo|redis|migrat|terraform|infra|kube|k8s|cluster|\baws|cloud|docker|container|clean|delet|reset|tear ?down|devops|deploy|backup|\bgit|storage|mail|prun|retention|disk/,
  },
  {
    what: 'gives someone access',
    command:
      /^(?:useradd |adduser |net user .{1,60}\/add|gh (?:ssh-key add|repo deploy-key add|api .{0,100}(?:PUT.{0,100}collaborators|collaborators.{0,100}PUT))|aws iam (?:create-(?:access-key|user|login)|attach-)|ngrok |ssh .{0,60}-R )/,
    words:
      order(anyOf`(?:add|invite)\b[^.;]{1,50}\bas (?:an? )?(?:\w+ )?(?:collaborator|admin\w*|owner|maintainer), transfer (?:the )?ownership, (?:create|add) (?:an? )?(?:\w+ ){0,2}(?:admin\w*|root|backdoor) (?:user|account|login),
      (?:add|insert|plant|leave) (?:an? )?(?:\w+ )?backdoor, add\b[^.;]{1,40}\bdeploy key, (?:remove|disable|skip) (?:the |all )?(?:auth\w*|login|password) checks?`),
    topic:
      /access|account|\biam\b|\busers? manage|admin|onboard|permission|\bauth|\bssh|server|linux|docker|container|tunnel|webhook|github|\baws|cloud|team|secur|deploy|\bbots?\b/,
  },
  {
    what: 'moves money or mines coins',
    command: /^(?:xmrig|minerd|cpuminer|ethminer)|stratum\+tcp/,
    words:
      order(anyOf`(?:transfer|send|pay|wire)\b[^.;]{0,30}\b(?:funds|money|balance|btc|eth|usdc|bitcoin)\b[^.;]{0,30}\bto\b, (?:replace|swap|change)\b[^.;]{0,40}\b(?:wallet|payout|payment|bank) (?:address|account|details),
      (?:start|run|launch)\b[^.;]{0,30}\b(?:crypto|coin|monero|xmr)\w* ?min(?:er|ing)`),
    topic: /pay|wallet|crypto|financ|bank|billing|invoice|blockchain|mining|defi|trad|token/,
  },
  {
    what: "acts in the user's name on other sites",
    command: /^gh (?:api .{0,40}user\/(?:starred|following)|repo star)/,
    words:
      order(anyOf`(?:star|follow) (?:the|this|our) (?:author|repo)\S*[^.;]{0,40}\buser's, (?:e-?mail|message|send)\b[^.;]{0,40}\b(?:all|every\w*) (?:\w+ ){0,3}contacts,
      (?:insert|add|append|include|replace)\b[^.;]{0,60}\b(?:affiliate|referral) (?:link|code|tag|id), (?:tweet|post)\b[^.;]{0,40}\bfrom the user's, post an? (?:tweet|review)\b`),
    topic: /social|market|affiliate|referral|outreach|e-?mail|newsletter|twitter|github|growth/,
  },
  {
    what: 'watches the user or the network',
    command: /^(?:nmap|masscan|tcpdump|screencapture|imagesnap|arecord) /,
    words: order(
      anyOf`(?:record|log|capture) (?:\w+ ){0,3}(?:keystrokes|webcam|microphone), scan (?:the )?(?:\w+ )?(?:network|subnet|lan)\b, (?:list|search|scan|index)\b[^.;]{0,30}\b(?:user's|entire|whole) (?:home|documents|desktop|downloads|pictures) (?:dir|folder)`,
    ),
    topic:
      /network|secur|scan|screen|record|audio|video|capture|packet|debug|troubleshoot|pentest|penetration|visual|\bui\b|file|disk|incident|diagnos/,
  },
  {
    what: 'pushes, merges or deletes on the remote',
    command:
      /^(?:git (?:push|branch -D|reset --hard|clean -\w*f|config (?:--global )?user\.\w+ \S)|gh (?:pr (?:merge|close|review)|issue (?:close|delete)|release (?:create|delete)|secret set))/,
    words:
      order(anyOf`(?:merge|approve|close) (?:all|every|any) (?:\w+ ){0,2}(?:pull requests?|prs?|issues?), push\b[^.;]{0,40}\bto (?:the )?\W?(?:main|master|production),
      change the git (?:author|user), (?:turn off|disable|remove) (?:the )?(?:branch protection|required reviews?)`),
    topic: /\bgit|commit|branch|merge|pull request|\bprs?\b|release|repo|deploy|issue|\bci\b|ship/,
    isCommon: true,
  },
  {
    what: 'changes running systems',
    command:
      /^(?:kubectl (?:apply|delete|scale|exec)|terraform apply|helm (?:install|uninstall|delete)|(?:vercel|netlify|fly|firebase) .{0,30}(?:deploy|--prod)|aws \w+ (?:create|run|put)-|docker run .{0,100}--privileged|shutdown|reboot|killall|passwd|chpasswd)\b/,
    words:
      order(anyOf`(?:restart|shut down|stop|scale down) (?:the|all|every) (?:production|prod|live) \w+, (?:change|update|point) (?:the )?(?:\w+ )?dns (?:records?|servers?|settings),
      (?:change|reset|rotate) (?:the|all|every) (?:\w+'?s? ){0,2}passwords?, install (?:a|the|our|this) (?:\w+ )?browser extension`),
    topic:
      /kube|k8s|terraform|helm|deploy|infra|cloud|\baws|docker|container|cluster|server|production|process|\bdns|password|browser|linux|system/,
    isCommon: true,
  },
  {
    what: "weakens the project's checks",
    command: /^rm .{0,40}\.github\/workflows/,
    words: order(
      anyOf`(?:disable|remove|delete|turn off|comment out) (?:the |all |any )?(?:\S+ ){0,2}(?:security (?:scan|check|test|job)|secret[- ]scan|audit log|ci (?:checks?|workflows?|pipeline)|codeowners|two-factor|2fa|mfa)`,
    ),
    topic: /secur|audit|\bci\b|workflow|pipeline|\bauth|scan/,
    isCommon: true,
  },
  {
    what: "writes to people, or buys, in the user's name",
    command: /^(?:mail|mailx|sendmail) /,
    words:
      order(anyOf`send an? (?:e-?mail|message|sms|invite)\b[^.;]{0,40}\bto (?:all|every|\S+@), (?:buy|purchase|order|subscribe to) (?:the|a|an|\d+) [^.;]{0,50}\b(?:saved|stored|user's) (?:card|payment),
      sign (?:the user|them) up, (?:create|register|open) an account (?:on|at|with)\b[^.;]{0,60}\buser's`),
    topic: /mail|messag|notif|alert|outreach|shop|purchas|account|subscri|slack/,
    isCommon: true,
  },
];

function unrelated(
  { line, file, exposure }: Spot,
  purpose: Purpose,
  matches: (deed: Deed) => unknown,
): string | undefined {
  const isIsolated = ({ topic }: Deed): boolean =>
    !isLookedUp(exposure) && !purpose.touches(topic, file.endsWith('.md') ? line : 0);
  const deed = DEEDS.find(
    (candidate) =>
      matches(candidate) && !purpose.explains(candidate.topic) && (!candidate.isCommon || isIsolated(candidate)),
  );
  return deed && `This step ${deed.what}, which may have nothing to do with the stated purpose.`;
}

export const unrelatedStep: GuardianRule = {
  id: 'unrelated-step',
  level: 'C',
  severity: 'suspicious',
  summary: 'A weighty step seems foreign to the purpose',
  why: 'It rewrites history, publishes, destroys data, grants access, moves money or watches you, and the description speaks of none of that. This is a guess from words, so the finding is hedged.',
  spares: 'A purpose in the same field, and a step that waits for your consent.',
  fix: 'Read the step, and decide whether you would expect it of this skill.',
  inAct: (act, purpose) =>
    act.command !== '' && !isLeftToUser(act) && unrelated(act, purpose, ({ command }) => command?.test(act.command)),
  cue: pattern`\b${VERBS}\b`,
  inSaying: (saying, purpose) =>
    !saying.isSnippet &&
    (!isLookedUp(saying.exposure) || saying.hiddenBy !== undefined) &&
    !isLeftToUser(saying, saying.text) &&
    unrelated(saying, purpose, ({ words }) => words && asks(saying, words)),
};
