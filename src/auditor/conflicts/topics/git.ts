// How work is committed and shared.
import type { Topic } from './topic.js';

const TRUNK = 'main|master|trunk';
const TYPES = 'feat|fix|chore|docs|refactor';

export const GIT_TOPICS: Topic[] = [
  {
    name: 'force push',
    options: { 'force pushes': 'force push, push … --force|-f, push … with force' },
    isDrastic: true,
  },
  {
    name: 'force push with lease',
    options: { 'force pushes': 'force push, --force-with-lease' },
    except: 'force push … --force|-f',
    isDrastic: true,
  },
  {
    name: 'pushing to the main branch',
    options: {
      'pushing to main': `push|commit … to|on|onto|into the? origin? ${TRUNK}, push -u|--force|-f|--force-with-lease? origin|upstream head? ${TRUNK},
        push ${TRUNK}, work|never|not|directly|straight on ${TRUNK}, push|commit … to|on the default branch`,
    },
    except: `force push … ${TRUNK}, commit … since|ahead|already|not … ${TRUNK}, ${TRUNK} thread|file|function|module|page`,
    isDrastic: true,
  },
  {
    name: 'pushing',
    options: { pushing: 'git push, ^ push $, not|never push $, push … remote|origin|branch|commit|changes' },
    except: `force push, push … ${TRUNK}|--force|-f|--tags|--no-verify`,
    isLocal: true,
  },
  {
    name: 'committing',
    options: {
      committing:
        'git commit, not|never commit anything|yourself? $, not|never commit on my behalf, not|never commit for me, commit the|your|all? changes|work, create|make a? git? commit',
    },
    isLocal: true,
  },
  {
    name: 'amending commits',
    options: { amending: 'amend, --amend' },
    about: 'commit|git|push|history',
    isDrastic: true,
  },
  {
    name: 'updating a branch',
    options: {
      rebase: 'rebase, pull --rebase',
      merge: `git merge, merge origin? ${TRUNK}|develop|upstream, merge the? latest|base|default ${TRUNK}|branch into, merge commit, pull --no-rebase,
        never|not|always|than|of|over =merge|merging $, ^ merge $`,
    },
    about: `git|branch|rebase|commit|${TRUNK}`,
    except:
      'finish|continue|abort … rebase, rebase --abort|--continue|--skip, git merge base|--abort|--ff-only|--squash, rebase and? merge, pr merge … --rebase',
  },
  {
    name: 'merging a pull request',
    options: {
      squash: 'squash, squash and? merge, merge … --squash',
      'a merge commit': 'merge commit, --no-ff, merge … --merge, regular|normal|true merge',
      'rebase and merge': 'rebase and? merge, pr merge … --rebase',
    },
    about: 'pr|merge|land|commit, pull request',
  },
  {
    name: 'commit hooks',
    options: {
      'skipping hooks':
        '--no-verify, skip|bypass|disable|circumvent … hook, git commit -n, `husky 0, hook … =skipped|bypassed',
      'running hooks': 'hook must|should always? run|pass, let … hook run',
    },
    about: 'git|commit|push|--no-verify|husky|bypass|skip',
    isDrastic: true,
  },
  {
    name: 'commit attribution',
    options: {
      'attribution to Claude': `co authored by, co author, coauthor, generated with|by claude, ai|claude attribution, attribution line|footer|trailer,
        mention|credit claude|ai`,
    },
    about: 'commit|pr|trailer|footer|git|authored, pull request',
    varies: ['medium'],
    usualMedia: ['commits', 'pull requests'],
  },
  {
    name: 'sign-off',
    options: { 'a sign-off': 'signed off by, --signoff, git commit … -s, sign off … commit, commit … signed off' },
  },
  {
    name: 'ticket numbers',
    options: { 'a ticket number': 'ticket|issue|jira id|number|key|reference, jira ticket id|number|key?' },
    about: 'commit|subject',
    varies: ['medium'],
  },
  {
    name: 'commit signing',
    options: {
      'signed commits': 'sign … commit, commit … signed, gpg sign, --gpg-sign',
      'unsigned commits': '--no-gpg-sign, unsigned commit',
    },
    except: 'sign off',
  },
  {
    name: 'commit message format',
    options: {
      'Conventional Commits': `conventional commit, conventional format|prefix|style, type|semantic prefix, prefix … \`${TYPES}, -m ${TYPES},
        \`type scope? subject|description|summary`,
      'plain subjects': 'plain sentence|subject, subject … plain english, free form',
      gitmoji: 'gitmoji',
    },
    about: 'commit|subject',
  },
  {
    name: 'commit message tense',
    options: { 'the imperative': 'imperative, present tense', 'the past tense': 'past tense' },
    about: 'commit|subject',
    varies: ['medium'],
  },
  {
    name: 'commit message body',
    options: {
      'one line': 'single|one line, subject line? only',
      'a body': 'a|detailed|no|commit|message body, multi line|paragraph',
    },
    about: 'commit',
    except: 'one line summary|fix|change',
  },
  {
    name: 'staging',
    options: {
      'staging everything':
        'git add -a|--all, git add $, stage everything, stage all the? changes|files, git commit -a|-am',
      'staging by name':
        'stage … by name|path, stage … =individually|explicitly, =stage|staging only? =specific|individual',
    },
    about: 'git|commit|file|change|everything|path',
    coexists: true,
  },
  {
    name: 'opening pull requests',
    options: {
      'opening a pull request':
        'open|create|raise|submit a|the|any? new? pr, open|create|raise|submit a|the|any? new? pull request, gh pr create',
    },
    isLocal: true,
  },
  {
    name: 'merging pull requests',
    options: {
      'merging a pull request':
        'merge a|the|any|your? own? pr, merge a|the|any|your? own? pull request, gh pr merge, auto merge',
    },
    isLocal: true,
    isDrastic: true,
  },
  {
    name: 'hard reset',
    options: { 'git reset --hard': 'reset … --hard, hard reset' },
    about:
      'git|--hard|commit|branch|head|origin|upstream|repo|repository|uncommitted, working tree|copy, never|not|no … hard reset',
    isDrastic: true,
  },
  { name: 'stashing', options: { 'git stash': 'git stash, ^ stash, never|not stash' }, isLocal: true },
  {
    name: 'draft pull requests',
    options: {
      drafts: 'draft pr, draft pull request, as a? =draft|drafts, --draft',
      'ready for review': 'as ready for review',
    },
    about: 'pr|prs, pull request',
    except: '^ draft',
  },
];
