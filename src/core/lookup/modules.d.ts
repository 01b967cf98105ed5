declare module 'wink-lexicon/src/*-exceptions.js' {
  const baseForms: Record<string, string | undefined>;
  export default baseForms;
}
