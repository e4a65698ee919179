import ts from "typescript";

/** Files as a strict app would compile them. Inside the package, `ssgoi-vt` is its own build. */
export function compile(files: string[], more = {}) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      target: "ES2022",
      moduleResolution: "Bundler",
      moduleDetection: "force",
      jsx: "react-jsx",
      skipLibCheck: true,
      noEmit: true,
      ...more,
    },
    ".",
  );
  return ts.createProgram(files, options);
}

export function typeErrors(files: string[], more = {}) {
  const program = compile(files, more);
  return files
    .flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file)))
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
}
