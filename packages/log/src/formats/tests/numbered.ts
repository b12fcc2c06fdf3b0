/** Many runners list their failures as `1) title`. */
export const NUMBERED = /^\d+\) (?<title>\S.*)/;
export const NEXT_NUMBER = /^\d+\) /;

/** Such a line has too little fixed text for a trigger, so each way for an indented number to start is one. */
export const NUMBER_TRIGGERS = Array.from({ length: 99 }, (_, index) => index + 1).flatMap((number) =>
  number < 10 ? [`  ${number}) `] : [`  ${number}) `, `  ${number}#) `],
);
