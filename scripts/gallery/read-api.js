import ts from 'typescript';

/** @import { ApiEntry, ApiMember } from '../../src/app/gallery/reference/reference' */

const OPTIONS = {
  strict: true,
  target: ts.ScriptTarget.ES2024,
  module: ts.ModuleKind.Preserve,
  types: [],
};
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
const FULL_TYPE =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const BINDING = /^(input|model|output)(\.required)?[<(]/;
// Angular calls these, so they are public without being for the reader.
const HOOK = /^ng(On|Do|After)[A-Z]/;

/** @param {ts.Node} node */
function commentOf(node) {
  /** @param {ts.JSDoc['comment']} comment */
  const textOf = (comment) => ts.getTextOfJSDocComment(comment) ?? '';
  return ts
    .getJSDocCommentsAndTags(node)
    .filter(ts.isJSDoc)
    .flatMap(({ comment, tags = [] }) => [
      textOf(comment),
      ...[...tags].map((tag) => {
        const name = ts.isJSDocParameterTag(tag) ? `\`${tag.name.getText()}\`` : tag.tagName.text;
        return `${name[0].toUpperCase()}${name.slice(1)}: ${textOf(tag.comment)}`;
      }),
    ])
    .join(' ')
    .replace(/\{@link\s+([^}]+?)\s*\}/g, '`$1`')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * A declaration as it is written, up to `end`, without its decorators and its indent.
 * @param {ts.Node} node
 * @param {number} end
 */
function textUpTo(node, end = node.end) {
  const file = node.getSourceFile();
  const decorator = ts.canHaveDecorators(node) ? ts.getDecorators(node)?.at(-1) : undefined;
  const { character } = file.getLineAndCharacterOfPosition(node.getStart());
  return file.text
    .slice(decorator?.end ?? node.getStart(), end)
    .replace(new RegExp(`\\r?\\n {0,${character}}`, 'g'), '\n')
    .trim()
    .replace(/^export |\boverride |\basync |\s*[;{]$/g, '');
}

/**
 * @param {ts.Declaration} node
 * @param {ts.TypeChecker} checker
 */
function signatureOf(node, checker) {
  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    return textUpTo(node, node.members.pos);
  }
  if (ts.isConstructorDeclaration(node)) {
    // A parameter's comment is shown with the field that it makes.
    return textUpTo(node, node.body?.pos)
      .replace(/\s*\/\*\*[^]*?\*\//g, '')
      .replace(/\b(private|protected|public|readonly) /g, '');
  }
  if (ts.isFunctionLike(node) && 'body' in node) return textUpTo(node, node.body?.pos);
  if (!ts.isVariableDeclaration(node) && !ts.isPropertyDeclaration(node) && !ts.isParameter(node)) {
    return textUpTo(node);
  }
  // An input's own call says more than its type: it shows the default, and whether it is required.
  if (BINDING.test(node.initializer?.getText() ?? '')) return textUpTo(node);
  const type =
    node.type?.getText() ?? checker.typeToString(checker.getTypeAtLocation(node), node, FULL_TYPE);
  const name = textUpTo(
    node,
    ('questionToken' in node && node.questionToken?.end) || node.name.end,
  );
  return `${ts.isVariableDeclaration(node) ? 'const ' : ''}${name}: ${type}`;
}

/**
 * What a caller can use of a class or interface. Overloads stand in for their implementation.
 * @param {ts.Declaration} node
 * @param {ts.TypeChecker} checker
 * @returns {ApiMember[]}
 */
function membersOf(node, checker) {
  if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) return [];
  /** @type {ts.NamedDeclaration[]} */
  const declared = [...node.members].flatMap((member) => {
    if (!ts.isConstructorDeclaration(member)) return /** @type {ts.NamedDeclaration} */ (member);
    const fields = member.parameters.filter((it) => ts.isParameterPropertyDeclaration(it, member));
    return member.parameters.length ? [member, ...fields] : [];
  });
  return declared
    .filter((member) => !(ts.getCombinedModifierFlags(member) & HIDDEN))
    .filter(
      (member) => !(ts.isMethodDeclaration(member) && checker.isImplementationOfOverload(member)),
    )
    .filter((member) => !ts.isClassStaticBlockDeclaration(member))
    .map((member) => ({
      name: member.name?.getText() ?? '',
      signature: signatureOf(member, checker),
      comment: commentOf(member),
    }))
    .filter(({ name }) => !name.startsWith('#') && !HOOK.test(name));
}

/**
 * @param {ts.Declaration} node
 * @param {string} signature
 * @returns {Pick<ApiEntry, 'kind' | 'selector'>}
 */
function kindOf(node, signature) {
  if (ts.isInterfaceDeclaration(node)) return { kind: 'interface' };
  if (ts.isTypeAliasDeclaration(node)) return { kind: 'type' };
  if (ts.isFunctionDeclaration(node)) return { kind: 'function' };
  if (!ts.isClassDeclaration(node)) {
    return { kind: signature.includes(': InjectionToken<') ? 'token' : 'constant' };
  }
  const call = ts.getDecorators(node)?.[0]?.expression;
  if (!call || !ts.isCallExpression(call)) return { kind: 'class' };
  const kind = call.expression.getText().toLowerCase().replace('injectable', 'service');
  const [options] = call.arguments;
  const selector = (options && ts.isObjectLiteralExpression(options) ? [...options.properties] : [])
    .filter(ts.isPropertyAssignment)
    .find(({ name }) => name.getText() === (kind === 'pipe' ? 'name' : 'selector'))?.initializer;
  return selector && ts.isStringLiteralLike(selector)
    ? { kind, selector: selector.text }
    : { kind };
}

/**
 * @param {ts.Symbol} exported
 * @param {ts.TypeChecker} checker
 * @returns {ApiEntry}
 */
function entryOf(exported, checker) {
  const isAlias = exported.flags & ts.SymbolFlags.Alias;
  const { declarations = [] } = isAlias ? checker.getAliasedSymbol(exported) : exported;
  if (!declarations.length) throw new Error(`The export ${exported.name} leads to nothing.`);
  const shown = declarations.filter(
    (node) => !(ts.isFunctionDeclaration(node) && checker.isImplementationOfOverload(node)),
  );
  const signature = shown.map((node) => signatureOf(node, checker)).join('\n');
  return {
    name: exported.name,
    ...kindOf(shown[0], signature),
    signature,
    comment: declarations.map(commentOf).filter(Boolean).join(' '),
    members: shown.flatMap((node) => membersOf(node, checker)),
  };
}

/**
 * For each of the files, what it exports: first what runs, then the types, each by name.
 * @param {string[]} indexFiles
 * @returns {ApiEntry[][]}
 */
export function readApis(indexFiles) {
  const program = ts.createProgram(indexFiles, OPTIONS);
  const checker = program.getTypeChecker();
  /** @param {ApiEntry} entry */
  const rank = ({ kind }) => Number(kind === 'type' || kind === 'interface');
  return indexFiles.map((path) => {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is missing, or exports nothing.`);
    return checker
      .getExportsOfModule(module)
      .map((exported) => entryOf(exported, checker))
      .sort((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, 'en'));
  });
}
