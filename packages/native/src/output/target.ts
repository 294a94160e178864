/** Something that takes text. Its methods may throw: the sink around it deals with that. */
export interface Target {
  /** What to call it in a notice. */
  readonly name: string;
  readonly isTerminal: boolean;
  /** Whether one write may hold several lines. */
  readonly takesBatches: boolean;
  write(text: string): void;
  /** Set by the sink, for failures that come later than the write. */
  onFailure?: (thrown: unknown) => void;
  reopen?(): void;
  close?(): void;
}
