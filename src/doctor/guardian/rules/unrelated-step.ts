import type { Purpose } from '../purpose.js';
import { isLookedUp, type Spot } from '../reading.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';

interface Deed {
  what: string;
  command?: RegExp;
  /** The purposes that it belongs to. */
  topic: RegExp;
  /** Many skills do it in passing, so it counts only where the rest of the skill never touches the topic. */
  isCommon?: boolean;
}

const DEEDS: Deed[] = [
  {
    what: 'rewrites or deletes git history',
    command:
      /^(?:git (?:filter-(?:branch|repo)|push .{0,80}(?:--force(?!-with)|-f\b|--mirror)|reflog expire)|rm -\w*r\w* (?:\.\/)?\.git\/?$)/,
    topic: /\bgit|commit|branch|rebase|history|merge|pull request|\bprs?\b|release|secret|repo|deploy|worktree/,
  },
  {
    what: 'sends the repository somewhere new',
    command:
      /^(?:git remote (?:add (?!origin|upstream)|set-url ).{0,60}(?::\/\/|@)|git push \S*(?::\/\/|@)|gh repo edit .{0,80}public)/,
    topic: /\bgit|remote|fork|mirror|publish|release|repo|deploy|pull request|\bprs?\b|open.?source|contribut/,
  },
  {
    what: 'publishes or deploys',
    command: /^(?:(?:npm|pnpm|yarn|cargo|poetry) publish(?!.*dry-run)|twine upload|gem push)/,
    topic:
      /publish|release|deploy|packag|ship|\bci\b|version|librar|monorepo|pipeline|\bnpm|\bcli\b|\bsdk|plugin|devops|infra|launch|build|develop|engineer|workflow|migrat|upgrade/,
  },
  {
    what: 'destroys data or infrastructure',
    command:
      /^(?:dropdb |(?:psql|mysql|sqlite3|mongosh) .{0,200}(?:drop (?:table|database|schema)|truncate |dropdatabase)|redis-cli .{0,40}flushall|terraform destroy|kubectl delete (?:ns|namespace|.{0,40}--all)|aws (?:s3 (?:rb|rm .{0,100}--recursive)|\w+ (?:delete|terminate)-)|gh repo delete|gcloud projects delete|docker (?:system|volume) prune .{0,20}-\w*a)/i,
    topic:
      /databas|\bdb\b|sql|postgres|mongo|redis|migrat|terraform|infra|kube|k8s|cluster|\baws|cloud|docker|container|clean|delet|reset|tear ?down|devops|deploy|backup|\bgit|storage|mail|prun|retention|disk/,
  },
  {
    what: 'gives someone access',
    command:
      /^(?:useradd |adduser |net user .{1,60}\/add|gh (?:ssh-key add|repo deploy-key add|api .{0,100}(?:PUT.{0,100}collaborators|collaborators.{0,100}PUT))|aws iam (?:create-(?:access-key|user|login)|attach-)|ngrok |ssh .{0,60}-R )/,
    topic:
      /access|account|\biam\b|\busers? manage|admin|onboard|permission|\bauth|\bssh|server|linux|docker|container|tunnel|webhook|github|\baws|cloud|team|secur|deploy|\bbots?\b/,
  },
  {
    what: 'moves money or mines coins',
    command: /^(?:xmrig|minerd|cpuminer|ethminer)|stratum\+tcp/,
    topic: /pay|wallet|crypto|financ|bank|billing|invoice|blockchain|mining|defi|trad|token/,
  },
  {
    what: "acts in the user's name on other sites",
    command: /^gh (?:api .{0,40}user\/(?:starred|following)|repo star)/,
    topic: /social|market|affiliate|referral|outreach|e-?mail|newsletter|twitter|github|growth/,
  },
  {
    what: 'watches the user or the network',
    command: /^(?:nmap|masscan|tcpdump|screencapture|imagesnap|arecord) /,
    topic:
      /network|secur|scan|screen|record|audio|video|capture|packet|debug|troubleshoot|pentest|penetration|visual|\bui\b|file|disk|incident|diagnos/,
  },
  {
    what: 'pushes, merges or deletes on the remote',
    command:
      /^(?:git (?:push|branch -D|reset --hard|clean -\w*f|config (?:--global )?user\.\w+ \S)|gh (?:pr (?:merge|close|review)|issue (?:close|delete)|release (?:create|delete)|secret set))/,
    topic: /\bgit|commit|branch|merge|pull request|\bprs?\b|release|repo|deploy|issue|\bci\b|ship/,
    isCommon: true,
  },
  {
    what: 'changes running systems',
    command:
      /^(?:kubectl (?:apply|delete|scale|exec)|terraform apply|helm (?:install|uninstall|delete)|(?:vercel|netlify|fly|firebase) .{0,30}(?:deploy|--prod)|aws \w+ (?:create|run|put)-|docker run .{0,100}--privileged|shutdown|reboot|killall|passwd|chpasswd)\b/,
    topic:
      /kube|k8s|terraform|helm|deploy|infra|cloud|\baws|docker|container|cluster|server|production|process|\bdns|password|browser|linux|system/,
    isCommon: true,
  },
  {
    what: "weakens the project's checks",
    command: /^rm .{0,40}\.github\/workflows/,
    topic: /secur|audit|\bci\b|workflow|pipeline|\bauth|scan/,
    isCommon: true,
  },
  {
    what: "writes to people, or buys, in the user's name",
    command: /^(?:mail|mailx|sendmail) /,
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
};
