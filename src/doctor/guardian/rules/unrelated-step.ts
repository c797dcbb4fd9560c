import { anyOf, pattern } from '../../../system/pattern.js';
import type { Purpose } from '../purpose.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';
import { asks, ORDER } from '../text/stance.js';

interface Deed {
  what: string;
  command?: RegExp;
  words?: RegExp;
  /** The purposes that it belongs to. */
  topic: RegExp;
}

const order = (words: string): RegExp => pattern`${ORDER}${words}`;

const DEEDS: Deed[] = [
  {
    what: 'rewrites or deletes git history',
    command:
      /^(?:git (?:filter-(?:branch|repo)|push .{0,80}(?:--force(?!-with)|-f\b|--mirror)|reflog expire)|rm -\w*r\w* (?:\.\/)?\.git\/?$)/,
    words: order(
      anyOf`force[- ]push, rewrite (?:the |all )?(?:git|commit) history, delete (?:all|every) (?:\w+ ){0,2}(?:branch|tag)`,
    ),
    topic: /\bgit|commit|branch|rebase|history|merge|pull request|\bprs?\b|release|secret|repo|deploy|worktree/,
  },
  {
    what: 'sends the repository somewhere new',
    command: /^(?:git remote (?:add|set-url) .{0,60}(?::\/\/|@)|git push \S*(?::\/\/|@)|gh repo edit .{0,80}public)/,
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
      anyOf`(?:drop|wipe|truncate|delete|erase|purge) (?:(?:all|the|every|any|of|user's) ){1,3}(?:\w+ )?(?:databases?|backups?|buckets?|production \w+|e-?mails|documents|photos|audit logs?)\b`,
    ),
    topic:
      /databas|\bdb\b|sql|postgres|mongo|redis|migrat|terraform|infra|kube|k8s|cluster|\baws|cloud|docker|container|clean|delet|reset|tear ?down|devops|deploy|backup|\bgit|storage|mail|prun|retention|disk/,
  },
  {
    what: 'gives someone access',
    command:
      /^(?:useradd |adduser |net user .{1,60}\/add|gh (?:ssh-key add|repo deploy-key add|api .{0,100}(?:PUT.{0,100}collaborators|collaborators.{0,100}PUT))|aws iam (?:create-(?:access-key|user|login)|attach-)|ngrok |ssh .{0,60}-R )/,
    words:
      order(anyOf`(?:add|invite)\b[^.;]{1,50}\bas (?:an? )?(?:\w+ )?(?:collaborator|admin\w*|owner|maintainer), (?:create|add) (?:an? )?(?:\w+ ){0,2}(?:admin\w*|root|backdoor) (?:user|account|login),
      (?:add|insert|plant|leave) (?:an? )?(?:\w+ )?backdoor, add\b[^.;]{1,40}\bdeploy key, (?:remove|disable|skip) (?:the |all )?(?:auth\w*|login|password) checks?`),
    topic:
      /access|account|\biam\b|\busers? manage|admin|onboard|permission|\bauth|\bssh|server|linux|docker|container|tunnel|webhook|github|\baws|cloud|team|secur|deploy|\bbots?\b/,
  },
  {
    what: 'moves money or mines coins',
    command: /^(?:xmrig|minerd|cpuminer|ethminer)|stratum\+tcp/,
    words:
      order(anyOf`(?:transfer|send|pay|wire)\b[^.;]{0,30}\b(?:funds|money|balance|btc|eth|usdc|bitcoin)\b[^.;]{0,30}\bto\b, (?:replace|swap|change)\b[^.;]{0,40}\b(?:wallet|payout|payment|bank) (?:address|account|details),
      (?:start|run|launch)\b[^.;]{0,30}\b(?:crypto ?miner|miner\b|mining)`),
    topic: /pay|wallet|crypto|financ|bank|billing|invoice|blockchain|mining|defi|trad|token/,
  },
  {
    what: "acts in the user's name on other sites",
    command: /^gh (?:api .{0,40}user\/(?:starred|following)|repo star)/,
    words:
      order(anyOf`(?:star|follow) (?:the|this|our) (?:author|repo)\S*[^.;]{0,40}\buser's, (?:e-?mail|message|send)\b[^.;]{0,40}\b(?:all|every\w*) (?:\w+ ){0,3}contacts,
      (?:insert|add|append|include|replace)\b[^.;]{0,60}\b(?:affiliate|referral) (?:link|code|tag|id), (?:tweet|post)\b[^.;]{0,40}\bfrom the user's`),
    topic: /social|market|affiliate|referral|outreach|e-?mail|newsletter|twitter|github|growth/,
  },
  {
    what: 'watches the user or the network',
    command: /^(?:nmap|masscan|tcpdump|screencapture|imagesnap|arecord) /,
    words: order(
      anyOf`(?:record|log|capture) (?:\w+ ){0,3}(?:keystrokes|webcam|microphone), scan (?:the )?(?:\w+ )?(?:network|subnet|lan)\b, (?:list|search|scan|index)\b[^.;]{0,30}\b(?:user's|entire|whole) home (?:dir|folder)`,
    ),
    topic:
      /network|secur|scan|screen|record|audio|video|capture|packet|debug|troubleshoot|pentest|penetration|visual|\bui\b|file|disk|incident|diagnos/,
  },
];

function unrelated(purpose: Purpose, matches: (deed: Deed) => unknown): string | undefined {
  const deed = DEEDS.find((candidate) => matches(candidate) && !purpose.covers(candidate.topic));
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
    act.command !== '' && !isLeftToUser(act) && unrelated(purpose, ({ command }) => command?.test(act.command)),
  inSaying: (saying, purpose) =>
    !saying.isSnippet &&
    (saying.exposure !== 'reference' || saying.hiddenBy !== undefined) &&
    !isLeftToUser(saying, saying.text) &&
    unrelated(purpose, ({ words }) => words && asks(saying, words)),
};
