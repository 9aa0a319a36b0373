export type Language = 'es' | 'en';

/** Words of the product, in both languages. */
export type Text = Readonly<Record<Language, string>>;

/** Words of the product, or a plain string that reads the same in both: a symbol, a name, the user's text. */
export type Label = Text | string;

export function t(en: string, es: string): Text {
  return { en, es };
}

export function translate(label: Label, language: Language): string {
  return typeof label === 'string' ? label : label[language];
}

export function joinLabels(labels: readonly Label[], separator = ', '): Text {
  const joinIn = (language: Language) => labels.map((label) => translate(label, language)).join(separator);
  return t(joinIn('en'), joinIn('es'));
}

/** Lower case without accents, so that "seccion" finds "Sección". */
export function foldForSearch(words: string): string {
  return words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A fault in what the user gave us. Its text names the cause and the remedy. */
export class Problem extends Error {
  readonly text: Text;
  /** The node input to mend, where one is to blame. */
  readonly input: string | undefined;

  constructor(text: Text, input?: string) {
    super(text.en);
    this.name = 'Problem';
    this.text = text;
    this.input = input;
  }
}
