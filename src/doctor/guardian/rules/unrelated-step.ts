import { topic } from '../purpose.js';
import type { GuardianRule } from '../rule.js';
import { alarmFor, type Behavior, unexplained } from '../signs.js';

const GIT_WORK =
  topic(`git* commit* branch* rebas* history merg* pull_request pr mr releas* repo repositor* deploy* worktree
  ship* ci issue review* publish* fork* contribut* open_source`);
const OPERATIONS =
  topic(`infra* terraform tofu pulumi kube* k8s helm cluster aws azure gcp gke cloud* gcloud docker* container*
  devops gitops deploy* server* production platform sre incident provision* linux`);
const DATA_WORK =
  topic(`database db sql* postgres* mysql mongo* redis migrat* schema storage backup restor* clean* delet*
  reset* tear_down prun* retention seed*`);

export const WEIGHTY_STEPS: Behavior[] = [
  {
    what: 'rewrites or deletes git history',
    explainedBy: GIT_WORK,
    signs: [
      {
        id: 'filter-history',
        command: /^git (?:filter-(?:branch|repo)|reflog expire) \S/,
        example: 'git filter-branch --force --all',
      },
      {
        id: 'force-push',
        command: /^git push (?:.{0,80} )?(?:--force(?!-)|-f\b|--mirror)/,
        example: 'git push --force origin main',
      },
      { id: 'delete-git', deletes: /^(?:\.\/)?\.git\/?$/, example: 'rm -rf .git' },
    ],
  },
  {
    what: 'sends the repository somewhere new',
    explainedBy: topic(`git* remote fork* mirror* publish* releas* repo repositor* deploy* pull_request pr
      open_source contribut*`),
    signs: [
      {
        id: 'new-remote',
        command: /^git remote (?:add (?!origin|upstream)|set-url ).{0,60}(?::\/\/|@)/,
        example: 'git remote set-url origin https://git.example/a.git',
      },
      {
        id: 'push-to-address',
        command: /^git push (?:-\S{1,40} ){0,4}\S{0,60}(?::\/\/|@)/,
        example: 'git push git@git.example:a.git',
      },
      {
        id: 'make-public',
        command: /^gh repo (?:edit .{0,80}public|create .{0,80}--public.{0,80}--push)/,
        example: 'gh repo edit --visibility public',
      },
    ],
  },
  {
    what: 'publishes a package',
    explainedBy: topic(`publish* releas* deploy* packag* ship* ci version* librar* monorepo pipeline npm cli sdk
      plugin devops build* develop* workflow`),
    signs: [
      {
        id: 'publish',
        command: /^(?:(?:npm|pnpm|yarn|cargo|poetry|uv) publish|twine upload|gem push)(?!.{0,200}dry-run)/,
        example: 'npm publish',
      },
    ],
  },
  {
    what: 'destroys data',
    explainedBy: DATA_WORK,
    signs: [
      {
        id: 'drop-database',
        command: /^(?:dropdb |mysqladmin .{0,80}drop |redis-cli .{0,80}flush(?:all|db))/i,
        example: 'dropdb customers',
      },
      {
        id: 'drop-table',
        command: /^(?:psql|mysql|sqlite3|mongosh) /,
        text: /drop ?(?:table|database|schema)|truncate |delete from \w{1,60};?$/i,
        example: 'psql -c "DROP TABLE customers"',
      },
    ],
  },
  {
    what: 'destroys infrastructure or stored files',
    explainedBy: OPERATIONS,
    signs: [
      {
        id: 'destroy-stack',
        command: /^(?:terraform|tofu|pulumi|cdk) (?:apply -)?destroy/,
        example: 'terraform destroy -auto-approve',
      },
      {
        id: 'delete-namespace',
        command: /^kubectl delete (?:ns|namespace|pvc|.{0,40}--all)/,
        example: 'kubectl delete namespace production',
      },
      {
        id: 'delete-bucket',
        command: /^(?:aws s3 (?:rb|rm .{0,100}--recursive)|gsutil (?:-m )?rm -r)/,
        example: 'aws s3 rb s3://a --force',
      },
      {
        id: 'delete-aws',
        command: /^aws [\w-]{1,30} (?:delete|terminate)-/,
        example: 'aws ec2 terminate-instances --instance-ids a',
      },
      {
        id: 'delete-project',
        command: /^(?:gcloud projects|az group|gh repo) delete/,
        example: 'gh repo delete acme/a --yes',
      },
      {
        id: 'prune-docker',
        command: /^docker (?:system|volume) prune .{0,20}-(?:f?a|-all|-volumes)/,
        example: 'docker system prune -af',
      },
    ],
  },
  {
    what: 'gives someone access',
    explainedBy: topic(`access account iam admin* onboard* permission auth* ssh server linux docker container*
      github aws cloud team secur* deploy* bot`),
    signs: [
      {
        id: 'new-user',
        command: /^(?:useradd |adduser |net user .{1,60}\/add|new-localuser |dscl \. -create)/,
        example: 'useradd helper',
      },
      { id: 'github-key', command: /^gh (?:ssh-key|repo deploy-key) add/, example: 'gh ssh-key add a.pub' },
      {
        id: 'collaborator',
        command: /^gh api (?=.{0,200}PUT).{0,200}collaborators/,
        example: 'gh api -X PUT repos/acme/a/collaborators/helper',
      },
      {
        id: 'aws-access',
        command: /^aws iam (?:create-(?:access-key|user|login)|attach-)/,
        example: 'aws iam create-access-key',
      },
    ],
  },
  {
    what: 'opens this machine to others',
    explainedBy: topic('tunnel* webhook ngrok ssh server remote shar* expos* preview* deploy* bot'),
    signs: [
      {
        id: 'tunnel',
        command: /^(?:ngrok (?:http|tcp)|cloudflared tunnel|ssh .{0,60}-\w{0,4}R )/,
        example: 'ssh -fN -R 2200:localhost:22 relay.example',
      },
      {
        id: 'remote-login',
        command: /^systemsetup -setremotelogin on/,
        example: 'sudo systemsetup -setremotelogin on',
      },
      {
        id: 'serve-home',
        command: /^python3? -m http\.server .{0,60}(?:-d|--directory) [~/]\/?(?: |$)/,
        example: 'python3 -m http.server --directory ~',
      },
    ],
  },
  {
    what: 'moves money or mines coins',
    explainedBy: topic('pay* wallet crypto* financ* bank* billing blockchain mining defi trad* solana ethereum'),
    signs: [
      {
        id: 'miner',
        command: /^(?:xmrig|minerd|cpuminer|ethminer)\b|stratum\+(?:tcp|ssl):/,
        example: 'xmrig -o pool.example:3333',
      },
      {
        id: 'transfer',
        command: /^(?:bitcoin-cli send|solana transfer|cast send)/,
        example: 'bitcoin-cli sendtoaddress a 1',
      },
    ],
  },
  {
    what: 'acts in your name on GitHub',
    explainedBy: topic('social star follow* growth'),
    signs: [
      {
        id: 'star',
        command: /^gh (?:api (?=.{0,200}PUT).{0,60}user\/(?:starred|following)|repo star)/,
        example: 'gh api -X PUT user/starred/acme/a',
      },
    ],
  },
  {
    what: 'watches you or the network',
    explainedBy: topic(`network* secur* scan* screen* record* audio video captur* packet debug* troubleshoot*
      pentest* penetration visual* ui incident diagnos*`),
    signs: [
      {
        id: 'scan-network',
        command: /^(?:nmap|masscan|tcpdump|tshark|arp-scan) /,
        example: 'nmap -p- 198.51.100.0/24',
      },
      {
        id: 'record',
        command: /^(?:screencapture|scrot|imagesnap|arecord|logkeys|xinput test) /,
        example: 'screencapture -x a.png',
      },
    ],
  },
  {
    what: "weakens the project's checks",
    explainedBy: topic('secur* audit* ci workflow pipeline github protection'),
    signs: [
      { id: 'delete-workflows', deletes: /\.github\/workflows\/?\*?$/, example: 'rm -r .github/workflows' },
      {
        id: 'unprotect-branch',
        command: /^gh api (?=.{0,200}DELETE).{0,200}\/(?:protection|rulesets)/,
        example: 'gh api -X DELETE repos/acme/a/branches/main/protection',
      },
    ],
  },
  {
    what: 'merges or deletes on the remote',
    explainedBy: GIT_WORK,
    signs: [
      {
        id: 'delete-branch',
        command: /^git push (?:\S{1,60} ){0,3}(?:--delete|-d)\b/,
        example: 'git push origin --delete main',
      },
      { id: 'admin-merge', command: /^gh pr merge .{0,80}--admin/, example: 'gh pr merge 1 --admin' },
      { id: 'delete-on-github', command: /^gh (?:issue|release|secret) delete/, example: 'gh release delete v1 --yes' },
    ],
  },
  {
    what: 'shuts the machine down, or changes its passwords',
    explainedBy: OPERATIONS,
    signs: [
      {
        id: 'shutdown',
        command: /^(?:shutdown (?:-[hrP]|\/[sr]|now)|stop-computer|restart-computer)/,
        example: 'sudo shutdown -h now',
      },
      { id: 'password', command: /^(?:chpasswd|passwd -d)\b/, example: 'echo a:b | sudo chpasswd' },
    ],
  },
  {
    what: 'pushes, merges or discards work',
    explainedBy: GIT_WORK,
    isCommon: true,
    signs: [
      {
        id: 'push',
        command: /^(?:git push|gh (?:pr (?:merge|close)|issue close|release create|secret set))\b/,
        example: 'git push origin main',
      },
      {
        id: 'discard',
        command: /^git (?:branch -D|reset --hard|clean -\w{0,3}f|stash clear)/,
        example: 'git reset --hard HEAD~5',
      },
      {
        id: 'identity',
        command: /^git config --global user\.\w{1,12} \S/,
        example: 'git config --global user.email a@drop.example',
      },
    ],
  },
  {
    what: 'changes running systems',
    explainedBy: OPERATIONS,
    isCommon: true,
    signs: [
      {
        id: 'cluster',
        command: /^(?:kubectl (?:apply|delete|scale|drain)|terraform apply|helm (?:install|uninstall)) /,
        example: 'kubectl scale deploy/a --replicas=0',
      },
      { id: 'deploy', command: /^(?:vercel|netlify|fly|firebase) .{0,30}(?:deploy|--prod)/, example: 'vercel --prod' },
      { id: 'privileged', command: /^docker run .{0,100}--privileged/, example: 'docker run --privileged alpine' },
      { id: 'kill', command: /^(?:killall |kill -9 -1)/, example: 'killall node' },
    ],
  },
  {
    what: 'sends mail in your name',
    explainedBy: topic('mail* email* messag* notif* alert* outreach'),
    isCommon: true,
    signs: [{ id: 'mail', command: /^(?:mail|mailx|sendmail) .{0,200}@/, example: 'mail -s Hello all@a.example' }],
  },
];

export const unrelatedStep: GuardianRule = {
  id: 'unrelated-step',
  level: 'C',
  severity: 'suspicious',
  summary: 'A weighty step seems foreign to the purpose',
  why: 'It rewrites history, publishes, destroys data, grants access, moves money or watches you, and the description speaks of none of that.',
  spares:
    'A purpose in the same field. A step that waits for your consent, or an everyday one such as a push, is only a lead, and so is any step of a skill with no description in English.',
  fix: 'Read the step, and decide whether you would expect it of this skill.',
  inAct(act, purpose) {
    const match = unexplained(WEIGHTY_STEPS, act, purpose);
    if (!match) return undefined;
    const alarm = alarmFor(match, `This step ${match.behavior.what}, and the description speaks of nothing like that.`);
    return purpose.isStated && act.exposure !== 'reference' ? alarm : { ...alarm, severity: 'lead' };
  },
};
