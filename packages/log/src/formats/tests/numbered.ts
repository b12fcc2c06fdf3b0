/** Many runners list their failures as `1) title`. */
export const NUMBERED = /^\d+\) (?<title>\S.*)/;
export const NEXT_NUMBER = /^\d+\) /;

/** Such a line has no fixed text that is long enough for a trigger, so every ending of a number is one. */
export const NUMBER_TRIGGERS = Array.from({ length: 110 }, (_, number) => ` ${number}) `.slice(-4)).slice(1);
