/** Sets a key as the newest of a map, and drops the oldest once there are more than `most`. */
export function setRecent<K, V>(map: Map<K, V>, key: K, value: V, most: number): V {
  map.delete(key);
  map.set(key, value);
  if (map.size > most) map.delete(map.keys().next().value!);
  return value;
}
