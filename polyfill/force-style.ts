/** Sets CSS declarations, separated by semicolons, over every rule of the app. */
export function forceStyle(element: Element, declarations: string): void {
  for (const declaration of declarations.split(";")) {
    const [name, value] = declaration.split(":") as [string, string];
    (element as HTMLElement).style.setProperty(name, value, "important");
  }
}

export const freezeSize = (clone: Element, width: number, height: number): void =>
  forceStyle(
    clone,
    `box-sizing:border-box;width:${width}px;height:${height}px;flex:none;` +
      "min-width:0;min-height:0;max-width:none;max-height:none",
  );
