/** What the visitor has chosen in place of a guess, by the id of the assumption. */
export type Choices = Readonly<Partial<Record<string, string>>>;

export interface Question<Value extends string> {
  readonly id: string;
  /** The start of a sentence that each option ends. */
  readonly label: string;
  readonly options: readonly (readonly [value: Value, label: string])[];
}

/** Something that was decided about a file. Without options, it is only for information. */
export interface Assumption extends Question<string> {
  readonly chosen: string;
  readonly remark: string;
  /** Shown at once, since it may be wrong or surprising. The rest are a click away. */
  readonly isNotable: boolean;
}

/** Every guess about a file goes through here, so that the page can show it and have it changed. */
export class Assumptions {
  readonly list: Assumption[] = [];

  constructor(private readonly choices: Choices) {}

  /** `remarkOn` gives the reason to draw attention to an answer, or '' if there is none. */
  ask<Value extends string>(
    question: Question<Value>,
    guess: Value,
    remarkOn: (chosen: Value) => string = () => '',
  ): Value {
    const choice = question.options.find(([value]) => value === this.choices[question.id]);
    const chosen = choice?.[0] ?? guess;
    const remark = remarkOn(chosen);
    this.list.push({ ...question, chosen, remark, isNotable: remark !== '' || !!choice });
    return chosen;
  }

  mention(remark: string): void {
    this.list.push({ id: '', label: '', options: [], chosen: '', remark, isNotable: true });
  }
}
