// The methods of strings that know about letters: case, accents and alphabetical order.

import { argumentText, receiverText } from "../../kernel/strings/arguments";
import { changeCase } from "../../kernel/strings/case";
import { Text, Value } from "../../layout/types";
import { checkEnglish, collate } from "./collation";
import { normalize } from "./normalization";

export class StringLetters {
  toLowerCase(): Text {
    return changeCase(receiverText(this, "toLowerCase"), false);
  }

  toUpperCase(): Text {
    return changeCase(receiverText(this, "toUpperCase"), true);
  }

  toLocaleLowerCase(locale: Value = undefined): Text {
    checkEnglish(locale);
    return changeCase(receiverText(this, "toLocaleLowerCase"), false);
  }

  toLocaleUpperCase(locale: Value = undefined): Text {
    checkEnglish(locale);
    return changeCase(receiverText(this, "toLocaleUpperCase"), true);
  }

  localeCompare(other: Value, locale: Value = undefined, options: Value = undefined): number {
    const text = receiverText(this, "localeCompare");
    checkEnglish(locale);
    return collate(text, argumentText(other), options);
  }

  normalize(form: Value = "NFC"): Text {
    return normalize(receiverText(this, "normalize"), argumentText(form));
  }
}
