// The search for one antenna. It takes the best choice by what is known, and runs that in full. Either the run proves
// the choice, or it leaves witnesses that raise the loss of this form and its like. So it ends with the best choice on
// the whole grid, after a few runs.
import type { Candidate } from './candidates';

/** Choices this close in lost share count as equal, and the one that changes fewest settings is taken. */
const EQUAL_SHARE = 0.005;

/** Each member's candidates under one move of the antenna. */
export interface Option {
  isStill: boolean;
  candidates: Candidate[][];
}

/** A candidate for each member, or null for one that is left as it is. */
export interface Choice {
  isStill: boolean;
  picks: (Candidate | null)[];
  leftCount: number;
  changeCount: number;
  lostShare: number;
}

/** The least loss for each number of changed settings. A cell can be left as it is only while its antenna is still. */
function choicesIn({ isStill, candidates }: Option, maxLostShare: number): Choice[] {
  let choices: Choice[] = [{ isStill, picks: [], leftCount: 0, changeCount: 0, lostShare: 0 }];
  for (const ofMember of candidates) {
    const byCount: Choice[] = [];
    for (const candidate of ofMember) {
      const ownShare = candidate.leastLostShare();
      if (ownShare > maxLostShare) continue;
      for (const choice of choices) {
        const changeCount = choice.changeCount + candidate.changeCount;
        const lostShare = choice.lostShare + ownShare;
        if (lostShare < (byCount[changeCount]?.lostShare ?? Infinity))
          byCount[changeCount] = { ...choice, picks: [...choice.picks, candidate], changeCount, lostShare };
      }
    }
    if (byCount.length > 0) choices = byCount.filter(Boolean);
    else if (!isStill) return [];
    else choices = choices.map((each) => ({ ...each, picks: [...each.picks, null], leftCount: each.leftCount + 1 }));
  }
  return choices;
}

function least(choices: readonly Choice[], order: (a: Choice, b: Choice) => number): Choice {
  return choices.reduce((best, each) => (order(each, best) < 0 ? each : best));
}

/** Clears as many cells as it can, at the least loss in all. One of the options must be still. */
export function* provenChoice(options: readonly Option[], maxLostShare: number): Generator<void, Choice> {
  for (;;) {
    const choices: Choice[] = [];
    for (const option of options) {
      choices.push(...choicesIn(option, maxLostShare));
      yield;
    }
    const best = least(choices, (a, b) => a.leftCount - b.leftCount || a.lostShare - b.lostShare);
    const simplest = least(
      choices.filter((each) => each.leftCount === best.leftCount && each.lostShare <= best.lostShare + EQUAL_SHARE),
      (a, b) => a.changeCount - b.changeCount || a.lostShare - b.lostShare,
    );
    const unproven = [...new Set([...simplest.picks, ...best.picks])].flatMap((pick) =>
      pick?.proof === null ? pick : [],
    );
    if (unproven.length === 0) return simplest;
    for (const candidate of unproven) {
      candidate.examine();
      yield;
    }
  }
}
