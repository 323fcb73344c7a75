// Finds the messages in the packages' source, so that one which no sample reaches is noticed too.
import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const PACKAGES = path.join(__dirname, '../../..');

/** These give no issues. Their text is for mistakes in declarations, for files that cannot be read, or for a command. */
const WITHOUT_ISSUES =
  /^(nestjs|migrate|compiler\/src\/(?!runtime))|\/(locales|language|describe|notes|compat|files)\//;

/** A message is worded to follow a field's label, so it nearly always starts with one of these. */
const VERB = /^(must|should|is|has|does|cannot|could|may|would|takes|contains|lacks) /;

/** Text that is handed to one of these is for a programmer's mistake. */
const FOR_MISTAKES = /^(need\w*|warn\w*|\w+\.warn|makeRefusal|(Definition|Type|Range|Reference)Error)$/;

function isCall(node, callee) {
  return (ts.isCallExpression(node) || ts.isNewExpression(node)) && callee.test(node.expression.getText());
}

/** The name of the property or variable that the text may become the whole of. */
function holderOf({ parent }) {
  const isChoice = ts.isBinaryExpression(parent) && parent.operatorToken.getText() === '??';
  return isChoice || ts.isConditionalExpression(parent) ? holderOf(parent) : parent.name?.text;
}

function messageAt(node) {
  if (!ts.isStringLiteralLike(node) && !ts.isTemplateExpression(node)) return undefined;
  const pieces = ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map((span) => span.literal)]
    : [node];
  const text = pieces.map((piece) => piece.text).join('{}');
  if (ts.findAncestor(node, (each) => ts.isTaggedTemplateExpression(each) || isCall(each, FOR_MISTAKES)))
    return undefined;
  const isProse = /[a-z] [a-z{]/i.test(text);
  const isSort = holderOf(node) === 'is' && ts.isPropertyAssignment(node.parent);
  if ((isSort && text !== 'ro') || (isProse && isCall(node.parent, /^formatted$/))) return `must be ${text}`;
  const isHeld = holderOf(node) === 'message' || isCall(node.parent, /^(hint|refusal)$/);
  return VERB.test(text) || (isProse && isHeld) ? text : undefined;
}

/** Each message with its file. `{}` stands for a part that is filled in. */
export function messagesInSource() {
  const files = fs
    .readdirSync(PACKAGES)
    .flatMap((name) =>
      fs
        .readdirSync(path.join(PACKAGES, name, 'src'), { recursive: true })
        .map((file) => `${name}/src/${file}`),
    )
    .map((file) => file.replaceAll(path.sep, '/'))
    .filter((file) => file.endsWith('.ts') && !WITHOUT_ISSUES.test(file));
  const found = [];
  for (const file of files) {
    const visit = (node) => {
      const text = messageAt(node);
      if (text !== undefined) found.push({ file, text });
      ts.forEachChild(node, visit);
    };
    visit(
      ts.createSourceFile(
        file,
        fs.readFileSync(path.join(PACKAGES, file), 'utf8'),
        ts.ScriptTarget.ES2022,
        true,
      ),
    );
  }
  return found;
}
