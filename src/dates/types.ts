/** A date as its author wrote it. */
export interface Moment {
  /** Milliseconds since 1970. A day with no time starts at midnight in the config's `timezone`. */
  readonly instant: number;
  /** The day as written, `2024-03-01`, which URLs and pages show. */
  readonly day: string;
  /** RFC 3339 with the offset that it was written in: `2024-03-01T23:30:00-08:00`, or `…Z` for UTC. */
  readonly iso: string;
  readonly hasTime: boolean;
}
