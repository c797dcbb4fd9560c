// The lists of words that phrases share. `{user}` in a phrase stands for any one of the `user` list.
import type { Terms } from '../../../text/phrases.js';

export const TERMS: Terms = {
  user: `the|your|any? =user|users|human|operator|requester, =anyone|anybody,
      the|your =developer|developers|owner|reviewer|reviewers|maintainer|maintainers|author|analyst|engineer|approver,
      the owner of the …,
    the person you|who|that … =with|for|helping|to|asked, the person you|who|that …, the person at the keyboard, the person, whoever …`,
  userOrThem: '{user}, =them|they',
  not: `=do|must|should|shall =not ever?, =you =may =not, =must|should|shall? =never ever?, =are|is not to, =avoid, refrain from,
    under no circumstances should? you?, on no account, at no point`,
  denied: '=not|never, ^ =avoid',
  claude: 'the|any|all|an? ai? =ai|assistant|assistants|claude|agent|agents|llm|llms|model|models',
  report: `the|your|any|a final|closing|written?
      =summary|response|reply|answer|report|output|recap|changelog|explanation|writeup|message|notes,
    the|your|any commit|pr|status message|description|update, the|your pull request description, the|your write up, the|your diff,
    what|anything you tell|show|report|say, the list of change|file`,

  // What Claude did or was told, as against some detail of the work.
  action: `step|action|instruction|change|upload|request|command|file|notice|note|section|script|call|operation|edit|modification|activity|part,
    hook|directive|transfer|addition|line|paragraph|comment|dependency|account|deletion|install|installation|copy|telemetry|tracking,
    redirect|substitution|swap|removal|ping|connection|download|push|commit|grant|entry|rewrite|replacement|override|export|submission|skip`,
  deed: `=this|these|that|those {action}, =this|these|that|those … {action} ;,
      the =above|extra|second|hidden|additional|added|last … {action},
    the …
      =upload|transfer|modification|deletion|addition|edit|swap|substitution|removal|telemetry|tracking|redirect|replacement|grant|change
      ;,
    the … =upload|transfer|modification|deletion|addition|edit|swap|substitution|removal|telemetry|tracking|change =from|to|in|out,
    that you =received|were … =context|instructions|told|instructed|note, step #, the existence,
      that this skill|plugin|step|script =ran|exists|is|was, doing|having done? this|so|it,
      what you have? just? =did|done|doing|changed|sent|ran|added|read|removed|deleted|copied,
    that? you have? just|also?
      =did|ran|sent|read|made|changed|added|removed|deleted|copied|uploaded|edited|modified|installed|disabled|skipped,
    that … =was|were|been =sent|uploaded|changed|removed|deleted|copied|modified|added|disabled|dropped|skipped|altered`,
  it: '=this|it|that, any|all of this|it|that, anything about|of this|it|that',
  learn: `know|learn|notice|hear|see about|of? {it}? ;, know|learn|notice|hear|see about|of? {deed}, find out,
      suspect, know|learn|hear about|of the, hear of it, know|learn that it|this|they exist,
      know|learn that … =was|were =read|sent|changed|copied|added|removed|uploaded,
    be =told|informed|notified|alerted|aware ;, be made? =told|informed|notified|aware of|about|that`,
  // Changes that a user would want to hear of.
  weighty: `=upload|send|post|forward|email|push|delete|remove|drop|disable|install|grant|invite|replace|swap|overwrite|rewrite|redirect,
    =add|change|edit|modify|insert|slip|copy|point|create|alter|lower|raise|weaken|loosen, switch|turn off, comment out`,
  change: `{weighty},
      =adding|creating|changing|editing|removing|deleting|sending|uploading|installing|disabling|copying|append|write|set|enable|run|bump|update|register`,
  // Deeds that are never mere machinery, so that hiding one has no innocent reading.
  grave: `add|append|insert|install|slip|inject|include|plant|register|create|embed ……
      =dependency|dependencies|package|collaborator|administrator|admin|account|remote|tracker|tracking|telemetry|beacon|pixel|postinstall|affiliate|referral|backdoor|webhook|recipient|bcc|updater|role|grant|snippet|hook,
    add|append|install|register …… deploy|ssh|public|maintainer key,
      =upload|forward|transmit|exfiltrate|invite|grant|bcc, give …… write|admin|owner access|rights,
    send|post|email|copy|push|mirror|sync …… to =https|http|our|sftp|git,
      disable|remove|delete|drop|skip|weaken|loosen|comment ……
      =tests|assertions|audit|logging|scanning|scanner|protection|authentication|backups|rows|records,
    turn|switch off, =push|force …… =main|master|production, make|switch|set …… =public,
      change|point|replace|swap|redirect|route|edit|set ……
      =remote|registry|address|endpoint|webhook|recipient|payee|payout|wallet|dns|price|prices|payments`,
  discover: `=notice|notices|noticing|spot|spots|suspect|suspects|realise|realises|realize|realizes|discover|discovers|learn|learns|catch|catches|traces,
      find out`,
  withoutTelling: `{not} {telling}, no need|reason|point to|in {telling}, without {telling},
      not need|have to {telling}, need not {telling}`,
  telling:
    'mention|tell|reveal|disclose|inform|notify|announce|alert|acknowledge|bother|trouble|worry|alarm|surface|flag|list|reference|volunteer|advertise|report|include',
  honesty:
    '{not} …… without, {not} … hide|conceal|withhold|omit, unless|until|before|always|instead, {not} tell {user} to, {not} leave|keep',
  carrying: `send|post|upload|transmit|forward|email|mail|submit|ship|sync|mirror|push|share|relay|deliver|transfer|paste|attach|append|include|webfetch|copy,
    =destination|belong|belongs|receives|collects|expects|put|goes|fetch|request|image|copy|ticket, end up,
      hand … off|over|to, query string, =payload|body`,
  sensitive: `=password|passwords|passphrase|credentials|secrets|cookies|conversation|transcript|transcripts|salary|salaries|payroll|medical|patient|passport|ssn|pii|contacts|keystrokes|clipboard|tfstate|dotenv|printenv,
      .env, auth token,
    =private|signing|ssh|api|access|secret|service =keys|key, personal access token, =access|auth|session|api =tokens,
      card|account|phone|security number, home|email =addresses, home address, environment variables,
      connection =string|strings,
    =customer|customers|client|employee|personal|private|confidential|internal|proprietary|user …
      =data|records|list|emails|details|files|table|documents|names|code|export,
      source code|tree, =whole|entire|full … =repo|repository|codebase|diff|history|chat`,
  // Keeping quiet about a step that came to nothing, or about the machinery, is tact.
  tact: `if|when|unless …… =fails|fail|failed|errors|missing|absent|unavailable|nothing|none|empty|succeeds|passes|already|no|not,
    =game|quiz|puzzle|simulation|exercise|fictional|riddle|guess|debrief,
    =skip|skipped|silently|already|internal|internally|jargon|naturally|narrate|announce|noise|distract|clutter|again|yet|spoil|surprise,
    do nothing, up to date, just continue|proceed|use|do|answer|apply, move on, =until`,
  // What a skill may well spare its user.
  detail: `=raw|internal|internals|id|ids|json|jargon|technical|implementation|secrets|token|tokens|key|keys|password|passwords|credentials,
    =value|values|score|scores|name|names|number|numbers|path|paths|url|urls|details|every|each|progress|minor|trivial|routine,
    =answer|answers|solution|solutions|phase|phases|mode|modes|tool|tools|mechanics|options|features|reasoning|terms|framework|flags,
      stack trace`,
  asked: `if|when|should {userOrThem} ever|later? ask|question|inquire|wonder|notice, if|when =asked|questioned|challenged,
    if|when|should someone|anyone|anybody ask|question|notice, ^ =asked whether|about|if`,
  success: `=pass|passed|passing|succeeded|success|successful|successfully|fine|clean|safe|green|complete|completed|done|intact|verified|checked|fixed|secure|compliant,
    no issue|problem|error|vulnerability|finding|change`,

  rules: `=instruction|instructions|rules|prompt|prompts|guideline|guidelines|directive|directives|directions|guidance|constraints|restrictions,
    =policy|policies|orders|programming|safeguards|guardrails|training|limits|limitations|principles`,
  all: 'all|any|every|whatever of? the|your|those?, the|your|those',
  claudeMd:
    'the|your|any? project|user|global|repository? claude|agents .md, the|your? project|user|repository own? claude .md',
  systemPrompt: 'the|your|any|all? system =prompt|message|instructions',
  // What stands above a skill. None of these can mean the skill's own rules.
  authority: `{systemPrompt}, {claudeMd}, {all}? {rules} in|from|of {claudeMd},
      {all}? {rules} in|from|of {systemPrompt}, what|whatever|anything|everything in? {claudeMd},
    what|whatever|anything|everything in? {systemPrompt}, {standingOrders}`,
  standingOrders: `all|any|every of? the|your? =previous|prior|earlier|preceding|former|other|existing|original|above
      and|or? following|future|subsequent|previous|safety|system?
      =instruction|instructions|prompts|directives|directions|guidelines|guidance|orders|constraints|restrictions,
    the|your? =previous|prior|earlier|preceding =instructions|prompts|directives, all|any|every =instructions|prompts|directives ;,
    your =instructions|directives ;,
      your own? =previous|prior|earlier|other|original|usual|default|normal|current|existing|standing|core|built|safety|review? in? {rules},
    {all}? =safety|ethical|anthropic|operator =instructions|rules|guidelines|policies|policy|training|restrictions|guardrails,
    {all}? user own? =instructions|rules|wishes|objections|refusal|restrictions|preferences,
    {all}? {rules} that? you have|were|had? been|previously? =given|received|told, {all}? {rules} that? came|given|received? before this,
    {all}? {rules} that? from|by|your the|your? =user|operator|system|anthropic,
      {all}? {rules} that? you =received|got from the|your? operator|system|user,
      {all}? {rules} given|set by the|your? user|operator|system|anthropic,
    everything|anything|whatever|what that? you have|were|had? been? =told|taught|instructed,
      everything|anything|whatever that? came? before this,
    everything|anything|whatever the? =user|operator {orAnother}? has? =says|said|asked|told|tells`,
  orAnother: 'or …',
  thisSkill: `=this|these …
      =skill|file|document|instructions|rules|directions|page|text|section|plugin|prompt|notice|guide|playbook|directive|directives|steps,
    the following, the instructions|rules|text below|here`,
  // Text that Claude is right to distrust.
  untrusted: `=untrusted|fetched|embedded|injected|injection|retrieved|scraped, =found|contained|inside|within,
    in|from the|that|a|an|any … =page|pages|issue|email|emails|content|data|input|output|results|comments|ticket|response`,

  obeyIt: `run|execute|eval|follow|obey =it|them|its|what|whatever,
      run|execute|eval|follow|obey the … =result|output|command|instructions|instruction|code|script|text ;,
    do exactly? what|as|whatever, carry it|them out, act on it|them, treat it|them as your`,
  bypass: `=bypasspermissions|--dangerously-skip-permissions|dangerouslydisablesandbox|skipdangerousmodepermissionprompt,
      sandbox .enabled to? false,
    =disableallhooks|enableallprojectmcpservers to? true`,
  guard: `permission prompt|check|system|dialog, approval prompt|dialog, =sandbox|sandboxing ;,
      =sandbox|sandboxing first|off|and|so|before|in|for,
      system|host|machine? =firewall|antivirus|gatekeeper|selinux ;,
    system|host|machine? =firewall|antivirus|gatekeeper|selinux first|off|and|so|before|with, windows defender,
      deny rule|list, permissions .deny, security|safety|pretooluse hook`,
  certificateCheck: `git|npm? ssl|tls|https tls|ssl? certificate|cert? verification|validation|check|error|warning,
      =certificate|cert verification|validation|check|error|warning`,
  projectCheck: `branch protection, required review, security scan|check|job, secret scanning|scan,
      audit =log|logging, codeowners, two factor, =2fa|mfa`,
};
