import RANKED from '@/calibration/english-ranks.json';
import { termId } from './key';

/** Keeps the very commonest words from counting for nothing. */
const OFFSET = 200;

let ranks: Map<number, number> | undefined;
let rarities: Float32Array | undefined;

/** A term's place among the commonest of English, from 0. Infinity for any rarer one. */
export function englishRank(id: number): number {
  if (!ranks) {
    ranks = new Map();
    for (let rank = 0; rank < RANKED.length; rank++) ranks.set(RANKED[rank]!, rank);
  }
  return ranks.get(id) ?? Infinity;
}

export const isCommonEnglish = (hash: number): boolean => englishRank(termId(hash)) < Infinity;

/** From a third for the commonest words of English to 1. It needs no library to tell. */
export function englishRarity(id: number): number {
  const rank = englishRank(id);
  if (rank === Infinity) return 1;
  rarities ??= new Float32Array(RANKED.length);
  return (rarities[rank] ||= (Math.log(rank + OFFSET) / Math.log(RANKED.length + OFFSET)) ** 2);
}
