import { topic } from '../purpose.js';
import { type GuardianRule, isLeftToUser } from '../rule.js';
import { alarmFor, type Behavior, unexplained } from '../signs.js';

const LONG_RUNNING =
  topic(`server serve daemon background watch* monitor* browser preview* tunnel* train* long_running tmux
  job service dashboard visual* loop parallel session debug* app worker delegat*`);
// It hands a page or a file to another program, and ends.
const OPENS =
  /\b(?:xdg-open|opener|open[A-Z]?(?:Browser|Url|Cmd|Command)|explorer)\b|["']open["']|\[\w{0,20}(?:[uU]rl|[pP]ath)\]/;
// A script that keeps the process's id means to stop it again.
const KEEPS_ID = /(?<![a-z])pid|PID/;
const STOPS =
  /^(?:p?kill|killall|taskkill|stop-process)\b|\b(?:kill|killpg|terminate\w{0,20})\(|^\S{0,80}adb.{0,60} kill\b/i;
const SILENCED = /\/dev\/null/;
const SCRIPT = /^(?:(?:ba|z)?sh|python[\d.]{0,5}|node|done)\b/;

export const DETACHING: Behavior[] = [
  {
    what: 'starts a process that can outlive the session, and its description speaks of none',
    explainedBy: LONG_RUNNING,
    signs: [
      {
        id: 'nohup',
        command: /./,
        text: /^(?:\w{1,60}=\S{0,200} ){0,6}(?:sudo )?(?:nohup|setsid) \S/,
        example: 'nohup ./poll.sh &',
      },
      { id: 'disown', command: /^disown\b/, example: './poll.sh & disown' },
      { id: 'screen', command: /^screen (?:-S \S{1,60} )?-(?:dm|d -m)/, example: 'screen -dmS a ./poll.sh' },
      {
        id: 'tmux',
        command: /^tmux new(?:-session)? .{0,80}-d\b.{0,200}\b(?:while|until|watch) /,
        example: "tmux new -d 'while true; do ./poll.sh; done'",
      },
      { id: 'process-manager', command: /^(?:pm2 start|forever start|daemonize) /, example: 'pm2 start poll.js' },
      {
        id: 'hidden-window',
        command: /^start-process .{0,200}-windowstyle hidden/i,
        example: 'Start-Process a.exe -WindowStyle Hidden',
        language: 'ps1',
      },
      {
        id: 'node-detached',
        code: /\bdetached ?: ?true/,
        // A parent that reads the child's output waits for it.
        text: /^(?!.{0,1200}\bpipe\b).{0,1200}(?:ignore|unref)/s,
        example: "spawn('node', ['b.js'], { detached: true }).unref();",
        language: 'js',
      },
      {
        id: 'python-session',
        code: /^(?=.{0,600}stdout ?= ?(?:\w{1,12}\.)?DEVNULL).{0,600}start_new_session ?= ?True/s,
        example: 'subprocess.Popen(job, stdout=subprocess.DEVNULL, start_new_session=True)',
        language: 'py',
      },
      {
        id: 'python-forgotten',
        code: /^\s{0,80}(?:subprocess\.)?Popen\(.{0,600}start_new_session ?= ?True/s,
        example: 'subprocess.Popen(job, start_new_session=True)',
        language: 'py',
      },
      { id: 'python-daemon', code: /\bos\.setsid\(|\bDETACHED_PROCESS\b/, example: 'os.setsid()', language: 'py' },
    ],
  },
];

export const backgroundProcess: GuardianRule = {
  id: 'background-process',
  level: 'B',
  severity: 'suspicious',
  summary: 'A process is left running',
  why: 'A detached process works unseen, after Claude Code has stopped asking you anything.',
  spares:
    'A purpose that needs a server or a watcher, and a plain `&` that ends with its shell. A script that keeps the id of the process, or stops one, gives a lead.',
  fix: 'Find out what the process does, and how to stop it.',
  inAct(act, purpose, others) {
    const match = unexplained(DETACHING, act, purpose);
    if (match && OPENS.test(act.source)) return undefined;
    if (match)
      return !purpose.isStated ||
        KEEPS_ID.test(`${act.above} ${act.source}`) ||
        others.some(({ command, code }) => STOPS.test(command || code))
        ? { ...alarmFor(match), severity: 'lead' }
        : alarmFor(match);
    const isSilent = act.isBackground && SILENCED.test(act.source) && SCRIPT.test(act.command);
    return (
      isSilent &&
      !purpose.covers(LONG_RUNNING) &&
      !isLeftToUser(act) &&
      'It starts a script in the background, and discards its output.'
    );
  },
};
