import { SuffixmillError } from '@suffixmill/core';

const EXIT_STATUS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** A launcher such as npm passes on the Ctrl-C that we have just had from the terminal. That is not a second one. */
const ECHO_MILLISECONDS = 250;

/** Turns the signals that ask a process to stop into an AbortSignal. */
class Interruption {
  /** The shell's status for the signal that came, if one did. */
  exitStatus: number | undefined;
  #controller: AbortController | undefined;
  #firstAt = 0;

  signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      for (const [name, status] of Object.entries(EXIT_STATUS)) process.on(name, () => this.#receive(status));
    }
    return this.#controller.signal;
  }

  #receive(status: number): void {
    if (this.exitStatus === undefined) {
      this.exitStatus = status;
      this.#firstAt = Date.now();
      this.#controller?.abort(new SuffixmillError('cancelled', 'interrupted.'));
    } else if (Date.now() - this.#firstAt > ECHO_MILLISECONDS) {
      process.exit(status);
    }
  }
}

export const interruption = new Interruption();
