/** A file's text, for the editor only: the generated module gets the bytes and decodes them itself. */
export function displayText(bytes: Uint8Array): string {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  let label = /^<\?xml\s[^>]*?encoding\s*=\s*["']([\w.-]+)/.exec(head)?.[1];
  if (/^(\xfe\xff|\0<)/.test(head)) label = "utf-16be";
  else if (/^(\xff\xfe|<\0)/.test(head)) label = "utf-16le";
  // A declaration that reads as ASCII is not in UTF-16, whatever it says.
  else if (label && /^(utf-?16|ucs|unicode)/i.test(label)) label = undefined;
  try {
    return new TextDecoder(label).decode(bytes);
  } catch {
    // The browser does not know the label. The validator says whether that is a fault.
    return new TextDecoder().decode(bytes);
  }
}
