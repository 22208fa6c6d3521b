export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** Reading such a property from a plain object gives a value that nobody set. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}
