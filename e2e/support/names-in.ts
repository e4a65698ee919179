import ts from "typescript";

function nodesOf(node: ts.Node): ts.Node[] {
  const nodes = [node];
  ts.forEachChild(node, (child) => void nodes.push(...nodesOf(child)));
  return nodes;
}

/** Where a member is declared, in a type or in any branch of a union. */
function declarationsOf(type: ts.Type | undefined, member: string): ts.Declaration[] {
  const branches = type?.isUnion() ? type.types : [type];
  return branches.flatMap((branch) => branch?.getProperty(member)?.declarations ?? []);
}

/** The declarations of the member that a node reads or writes, if it does. */
function membersUsedBy(node: ts.Node, checker: ts.TypeChecker): ts.Declaration[] {
  if (ts.isPropertyAccessExpression(node)) {
    return declarationsOf(checker.getTypeAtLocation(node.expression), node.name.text);
  }
  if (ts.isBindingElement(node)) {
    const name = (node.propertyName ?? node.name).getText();
    return declarationsOf(checker.getTypeAtLocation(node.parent), name);
  }
  if (ts.isObjectLiteralElement(node) && node.name) {
    return declarationsOf(checker.getContextualType(node.parent), node.name.getText());
  }
  return [];
}

/** Reads which modules, exports and members a program's own files name. */
export function namesIn(program: ts.Program) {
  const checker = program.getTypeChecker();
  const nodes = program.getRootFileNames().flatMap((file) => nodesOf(program.getSourceFile(file)));
  const used = new Set(nodes.flatMap((node) => membersUsedBy(node, checker)));

  const importsOf = (module: string) =>
    nodes.filter((node) => ts.isImportDeclaration(node) && node.moduleSpecifier.text === module);

  /** The local name under which an export is imported. */
  const findImport = (module: string, name: string): ts.Identifier | undefined =>
    importsOf(module)
      .flatMap(nodesOf)
      .find((node) => {
        if (ts.isImportClause(node)) return name === "default" && node.name;
        return ts.isImportSpecifier(node) && (node.propertyName ?? node.name).text === name;
      })?.name;

  return {
    hasModule: (module: string) => importsOf(module).length > 0,
    hasExport: (module: string, name: string) => !!findImport(module, name),
    hasMember(module: string, name: string, member: string) {
      const local = findImport(module, name);
      if (!local) return false;
      const symbol = checker.getAliasedSymbol(checker.getSymbolAtLocation(local));
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      return declarationsOf(type, member).some((declaration) => used.has(declaration));
    },
  };
}
