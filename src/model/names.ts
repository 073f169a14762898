export const XSD_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
export const SAXON_NAMESPACE = "http://saxon.sf.net/";

/** Throughout the model, `""` stands for the absent namespace. */
export interface ExpandedName {
  readonly namespace: string;
  readonly localName: string;
}

/** `{namespace}localName`, or the local name alone when there is no namespace. */
export function expandedNameKey(namespace: string, localName: string): string {
  return namespace === "" ? localName : `{${namespace}}${localName}`;
}
