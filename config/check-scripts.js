// Checks the types of the browser's scripts, and that they use nothing which the oldest supported
// browsers lack. The types tell what each name refers to, and MDN's data since when it exists.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import ts from "typescript";

const OLDEST = { safari: 14, safari_ios: 14, chrome: 90 };
/** Used only after a test for it, or supplied by kit/early.js. */
const OPTIONAL = /^(Navigator\.wakeLock|WakeLock\w*\.\w+|SubmitEvent\.submitter|AudioContext|Navigator\.vibrate)$/;

const { api, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const here = fileURLToPath(new URL(".", import.meta.url));
const { config } = ts.readConfigFile(`${here}tsconfig.json`, ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, here);
const program = ts.createProgram(fileNames, options);
const checker = program.getTypeChecker();

/** MDN's entry for what a name refers to, if that is built into browsers. */
function builtIn(node) {
  const declaration = checker.getSymbolAtLocation(node)?.declarations?.[0];
  if (!declaration || !program.isSourceFileDefaultLibrary(declaration.getSourceFile())) return [];
  const name = node.text;
  if (
    ts.isVariableDeclaration(declaration) ||
    ts.isFunctionDeclaration(declaration) ||
    ts.isInterfaceDeclaration(declaration)
  )
    return [name, api[name] ?? api.Window[name] ?? javascript.builtins[name]];
  const declared = (declaration.parent.name ?? declaration.parent.parent.name)?.text ?? "";
  // MDN lists a mixin's members under the interfaces that take it in.
  for (const owner of [declared.replace(/^Readonly|Constructor$/g, ""), "Element", "HTMLElement"]) {
    const members = api[owner] ?? javascript.builtins[owner];
    if (members) {
      const entry = members[name] ?? members[`${name}_static`];
      if (entry || owner !== "Element") return [`${owner}.${name}`, entry];
    }
  }
  return [];
}

function lacking(entry) {
  return Object.entries(OLDEST)
    .filter(([browser, version]) =>
      [entry.__compat.support[browser]]
        .flat()
        .every(
          (since) =>
            since.prefix || !(parseFloat(`${since.version_added}`.replace("≤", "")) <= version),
        ),
    )
    .map((oldest) => oldest.join(" "));
}

const faults = ts
  .getPreEmitDiagnostics(program)
  .map((diagnostic) => ts.formatDiagnostic(diagnostic, ts.createCompilerHost(options)).trim());
for (const file of fileNames.map((name) => program.getSourceFile(name))) {
  const visit = (node) => {
    const [name, entry] = ts.isIdentifier(node) ? builtIn(node) : [];
    const browsers = entry && !OPTIONAL.test(name) ? lacking(entry) : [];
    const line = () => file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1;
    if (browsers.length > 0)
      faults.push(`${file.fileName}:${line()}: ${name} is not in ${browsers.join(", ")}.`);
    ts.forEachChild(node, visit);
  };
  visit(file);
}
faults.forEach((fault) => console.error(fault));
process.exitCode = faults.length > 0 ? 1 : 0;
