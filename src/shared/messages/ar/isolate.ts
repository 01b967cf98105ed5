/** Lets a name, path or address take its own direction, so that it cannot disorder the sentence around it. */
export const isolate = (text: string) => `\u2068${text}\u2069`;

/** Leaves Arabic bare, for labels whose words are matched against what is typed. */
export const isolateForeign = (text: string) => (/^\p{Script=Arabic}/u.test(text) ? text : isolate(text));
