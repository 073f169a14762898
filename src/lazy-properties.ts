/**
 * Adds properties whose very names are costly to find, the first time that someone lists the object's
 * keys or asks for one that matches `pattern`.
 */
export function withLazyProperties<Target extends object>(
  target: Target,
  pattern: RegExp,
  find: () => [name: string, value: unknown][],
): Target {
  let found = false;

  function completed(): Target {
    if (!found) Object.assign(target, Object.fromEntries(find()));
    found = true;
    return target;
  }

  function readyFor(key: string | symbol): Target {
    return typeof key === "string" && pattern.test(key) ? completed() : target;
  }

  return new Proxy(target, {
    get: (_, key) => Reflect.get(readyFor(key), key),
    has: (_, key) => Reflect.has(readyFor(key), key),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(readyFor(key), key),
    ownKeys: () => Reflect.ownKeys(completed()),
    preventExtensions: () => Reflect.preventExtensions(completed()),
  });
}
