// Asking before the user walks away from an unconfirmed command or running automation.
import { app } from '../backend';

export interface Question {
  closing: boolean;
  answer: (leaves: boolean) => void;
}

let question = $state.raw<Question>();

export function openQuestion(): Question | undefined {
  return question;
}

export function askToLeave(closing: boolean): Promise<boolean> {
  question?.answer(false);
  return new Promise((resolve) => {
    question = {
      closing,
      answer(leaves) {
        question = undefined;
        resolve(leaves);
      },
    };
  });
}

/** Runs something that ends the present connection, after asking if that binds the user. False if they stay. */
export async function leave(depart: () => Promise<unknown>): Promise<boolean> {
  const { automating, unconfirmed, status } = app.connection ?? {};
  const bound = (automating || unconfirmed) && status?.type !== 'signed_out';
  if (bound && !(await askToLeave(false))) return false;
  await depart();
  return true;
}
