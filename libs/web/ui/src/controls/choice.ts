export interface Choice<Value extends string> {
  value: Value;
  label: string;
  disabled?: boolean;
}

/** Choices in the order of a record of labels. */
export function choicesOf<Value extends string>(labels: Partial<Record<Value, string>>): Choice<Value>[] {
  return (Object.entries(labels) as [Value, string][]).map(([value, label]) => ({ value, label }));
}
