/** Bad usage or unreadable input. The command line prints its one-line message and exits with status 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}
