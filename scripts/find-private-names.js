// Finds the property names that nothing outside the library reads or writes, which the build may
// therefore shorten. Run as a script, it writes them to private-names.json.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { root } from "./run.js";

/** These describe the insides of routers and of React, in types of our own. */
const FOREIGN_SHAPES = /src\/(adapters\/|bindings\/react\/fibers|features\/early\/next)/;
const STORED_FORMATS = [
  "src/history/entry.ts",
  "src/bindings/multi-page/departure.ts",
  "src/features/tab-stacks/stored.ts",
];
/** What it exports is put on the window. */
const GLOBALS = "polyfill/api/start-view-transition.ts";

const isOurs = (node) => !node.getSourceFile().fileName.includes("node_modules");

function readEntries() {
  const { exports } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  const built = JSON.stringify(exports).matchAll(/dist\/((?:src|polyfill)\/[\w/-]+)\.js/g);
  return [...built].flatMap(([, path]) => [`${path}.ts`, `${path}.tsx`]).filter(ts.sys.fileExists);
}

/** Adds the names of all members that can be reached from a module's exports. */
function addReachable(checker, file, names) {
  const seen = new Set();
  const visitSymbol = (symbol) => visit(checker.getTypeOfSymbol(symbol));
  function visit(type) {
    if (!type || seen.has(type)) return;
    seen.add(type);
    for (const part of [...(type.types ?? []), ...(type.aliasTypeArguments ?? [])]) visit(part);
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(visit);
    if (!(type.flags & ts.TypeFlags.Object)) return visit(type.getConstraint());
    const isOwnType = type.symbol?.declarations?.some(isOurs);
    for (const signature of isOwnType ? type.getCallSignatures() : []) {
      signature.parameters.forEach(visitSymbol);
      visit(signature.getReturnType());
    }
    for (const member of type.getProperties()) {
      const isInternal = member.getJsDocTags().some(({ name }) => name === "internal");
      if (isInternal || !member.declarations?.some(isOurs)) continue;
      names.add(member.name);
      visitSymbol(member);
    }
  }
  for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(file))) {
    visitSymbol(symbol);
    visit(checker.getDeclaredTypeOfSymbol(symbol));
  }
}

/** The member of another type that a name in the code stands for, if any. */
function findMeaning(checker, name) {
  const { parent } = name;
  if (ts.isPropertyAccessExpression(parent)) return checker.getSymbolAtLocation(name);
  const owner = parent.parent;
  if (ts.isObjectBindingPattern(owner)) {
    return checker.getTypeAtLocation(owner).getNonNullableType().getProperty(name.text);
  }
  if (ts.isObjectLiteralExpression(owner) || ts.isJsxAttributes(owner)) {
    return checker.getContextualType(owner)?.getNonNullableType().getProperty(name.text);
  }
}

/** A cast describes what comes from elsewhere, and a subclass is called by its base. */
const describesForeign = (member) =>
  FOREIGN_SHAPES.test(member.getSourceFile().fileName) ||
  !!ts.findAncestor(
    member,
    (each) => ts.isAsExpression(each.parent ?? each) && ts.isTypeNode(each),
  ) ||
  (ts.isClassLike(member.parent) && !!member.parent.heritageClauses);

export function findPrivateNames() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const entries = readEntries();
  const program = ts.createProgram(entries, options);
  const checker = program.getTypeChecker();
  const [declared, shared] = [new Set(), new Set()];

  function visit(node) {
    if (ts.isStringLiteralLike(node)) shared.add(node.text);
    const name = node.propertyName ?? node.name;
    if (name && ts.isIdentifier(name)) {
      const isMember = ts.isTypeElement(node) || ts.isClassElement(node);
      if (isMember) (describesForeign(node) ? shared : declared).add(name.text);
      else if (findMeaning(checker, name)?.declarations?.every(isOurs) === false)
        shared.add(name.text);
    }
    ts.forEachChild(node, visit);
  }
  for (const file of program.getSourceFiles()) {
    if (isOurs(file)) {
      visit(file);
      // A module that is imported lazily has its exports for properties.
      for (const name of file.symbol?.exports.keys() ?? []) shared.add(name);
    }
    // A style or an option of the browser's may be written where no type says so.
    if (program.isSourceFileDefaultLibrary(file)) {
      for (const [, name] of file.text.matchAll(/^ +(?:readonly )?(\w+)\??[:(<]/gm))
        shared.add(name);
    }
  }
  for (const path of [...entries, ...STORED_FORMATS, GLOBALS]) {
    addReachable(checker, program.getSourceFile(path), shared);
  }
  return [...declared].filter((name) => name.length > 2 && !shared.has(name)).sort();
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const text = JSON.stringify(findPrivateNames(), null, 2);
  writeFileSync(join(root, "scripts/private-names.json"), `${text}\n`);
}
