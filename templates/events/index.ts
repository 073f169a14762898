export type {
  AllowedAttribute,
  AllowedWildcard,
  ExpectedElement,
} from "./completion.js";
export type { AttributeEvent, StartElementEvent } from "./events.js";
