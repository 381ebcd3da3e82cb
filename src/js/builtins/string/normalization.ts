// Unicode's normal forms of Latin-1 text, whether its accents are joined to their letters or not.

import { ErrorKind, refuse, throwError } from "../../kernel/exceptions";
import { codeAt, textLength } from "../../layout/text";
import { Text } from "../../layout/types";
import { canonicalParts, compatibleParts, composed } from "./decomposition";

/** Text that has only characters before this one is in the form NFC. */
const FIRST_ACCENT = 0x300;

function refuseText(): Text {
  refuse("normalize() is supported only for Latin-1 text");
  return "";
}

export function normalize(text: Text, form: Text): Text {
  const isComposed = form === "NFC" || form === "NFKC";
  const isCompatible = form === "NFKC" || form === "NFKD";
  if (!isComposed && !isCompatible && form !== "NFD") {
    const forms = "NFC, NFD, NFKC, NFKD";
    throwError(ErrorKind.Range, "The normalization form should be one of %.", forms, undefined);
  }
  let result = "";
  for (let i = 0; i < textLength(text); i++) {
    let character = text[i];
    if (codeAt(text, i) > 0xff && (form !== "NFC" || codeAt(text, i) >= FIRST_ACCENT)) refuseText();
    if (i + 1 < textLength(text) && codeAt(text, i + 1) >= FIRST_ACCENT) {
      character = composed(character + text[++i]) ?? refuseText();
    }
    if (!isComposed) character = canonicalParts(character);
    result += isCompatible && textLength(character) === 1 ? compatibleParts(character) : character;
  }
  return result;
}
