export type Role = 'original' | 'port';

/** The check could not be made: a side does not build or load, or what was asked for is not there. */
export class CheckError extends Error {
  /** The side that does not build. `detail` is then its compiler's own message. */
  readonly role?: Role;
  readonly detail?: string;

  constructor(message: string, role?: Role, detail?: string) {
    super(detail ? `${message}\n\n${detail}` : message);
    this.role = role;
    this.detail = detail;
  }
}
