const signsOfCode = [
  // A call, with no space before its bracket. Not a plural such as "file(s)".
  /[\w\]]\((?!e?s\))[^()\n]{0,80}\)/,
  /=>|===?|!=|&&|\|\||::|:=|\+=|\$\{|<\/[a-z]+>|\/>/,
  /[{};]\s*\n\s*\}|\)\s*[{;]\s*$/m,
  /^\s*(?:const|let|var) \w+ =|^\s*(?:def|fn|func|function|class) \w+\s*[({:]|^\s*#include\s*[<"]/m,
  /^\s*(?:import .+ from ["']|from [\w.]+ import \w)/m,
  /\bSELECT\b.{1,200}\bFROM\b|\b(?:INSERT INTO|CREATE TABLE|DELETE FROM)\b/s,
  /^(?:\$ |sudo |(?:git|npm|npx|pip|docker|kubectl|cargo|brew|apt) (?:-|add|install|run|commit|push|pull|test|get|build))/m,
  /^[a-z]\w* (?:\S+ )*--?[a-z][\w-]*(?: |=|$)/,
  // One name in snake_case or camelCase. Two letters must lead, which leaves out iPhone and eBay.
  /^(?:[A-Za-z]+(?:_[A-Za-z\d]+)+|[a-z]{2,}(?:[A-Z][a-z\d]+)+)$/,
];

export function looksLikeCode(text: string): boolean {
  const head = text.trim().slice(0, 1_000);
  return signsOfCode.some((sign) => sign.test(head));
}
