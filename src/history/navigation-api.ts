/** The Navigation API, unless the browser lacks it or keeps it from this document. */
export function navigationApi(): Window["navigation"] | undefined {
  const { navigation } = window as Partial<Window>;
  return navigation?.currentEntry ? navigation : undefined;
}
