/** Sets CSS declarations, separated by semicolons, over every rule of the app. */
export function forceStyle(element: Element, declarations: string): void {
  for (const declaration of declarations.split(";")) {
    const [name, value] = declaration.split(":") as [string, string];
    (element as HTMLElement).style.setProperty(name, value, "important");
  }
}
