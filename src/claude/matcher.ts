// How Claude Code reads a hook's matcher. A stranger's expression is taken apart here, and never run.

const PLAIN_LIST = /^[\w|, -]+$/;
const TOKEN = /\\.|\[(?:\\.|[^\]\\]){0,200}\]|\{[\d,]{1,20}\}|./gs;

/** The names in a matcher of plain words. Each is compared whole, and in its case. Any other matcher is an expression. */
export function namesInMatcher(matcher: string): string[] | undefined {
  return PLAIN_LIST.test(matcher) ? matcher.split(/[|,]/).flatMap((name) => name.trim() || []) : undefined;
}

export function isValidExpression(matcher: string): boolean {
  try {
    // Claude Code knows groups with flags, such as `(?i:bash)`, and Node 20 does not.
    new RegExp(matcher.replace(/\(\?[ims-]{1,4}:/g, '(?:'));
    return true;
  } catch {
    return false;
  }
}

/** The alternatives of a valid expression, each as its characters, escapes, classes and whole groups. */
export function branchesOf(expression: string): string[][] {
  let branch: string[] = [];
  const branches = [branch];
  let depth = 0;
  for (const token of expression.match(TOKEN) ?? []) {
    if (depth > 0) branch[branch.length - 1] += token;
    else if (token !== '|') branch.push(token);
    else {
      branch = [];
      branches.push(branch);
    }
    depth += Number(token === '(') - Number(token === ')');
  }
  return branches;
}
