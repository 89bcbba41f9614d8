import { PublicKey } from '@solana/web3.js';
import { BackupError } from '../errors';
import { formatSol } from '../networks';
import { ACCOUNT_HEADER_BYTES, type RawAccount, readAccount } from '../program/account';
import type { Change } from '../program/instructions';
import type { Chain } from './chain';
import { type Budget, buildTransaction, toBackupError } from './transaction';

const TRIAL: Budget = { computeLimit: 200_000, unitPrice: 0 };
const MARGIN = 1.2;
/** For the checks that wallets add. */
const WALLET_UNITS = 5000;
const FEE_PERCENTILE = 0.75;
const USUAL_FEE = 5000;

/** What a change will cost, in lamports. */
export interface Quote extends Budget {
  kind: Change['kind'];
  /** Negative when rent comes back. */
  rent: number;
  fee: number;
  priorityFee: number;
  priorityFeeCap: number;
  /** Whether recent transactions paid more than the cap. */
  capped: boolean;
  computeUnits: number;
}

function rentFor(chain: Chain, bytes: number): Promise<number> {
  return chain.ask(async (rpc) => {
    // web3.js answers 0 when the RPC answers with an error.
    const lamports = await rpc.getMinimumBalanceForRentExemption(bytes);
    if (!lamports) throw new Error('no rent rate');
    return lamports;
  });
}

/** The same sums as the program's. Lamports that others sent to the address stay until it closes. */
async function rentChange(chain: Chain, change: Change, raw: RawAccount | null): Promise<number> {
  const [held, size] = [raw?.lamports ?? 0, raw?.data.length ?? 0];
  if (change.kind === 'close') return -held;
  const newSize = ACCOUNT_HEADER_BYTES + change.ciphertext.length;
  if (newSize === size) return 0;
  const needed = await rentFor(chain, newSize);
  if (newSize > size) return Math.max(0, needed - held);
  return Math.min(0, needed - Math.min(held, await rentFor(chain, size)));
}

async function recentUnitPrice(chain: Chain, addresses: string[]): Promise<number> {
  const lockedWritableAccounts = addresses.map((address) => new PublicKey(address));
  const fees = await chain.ask((rpc) =>
    rpc.getRecentPrioritizationFees({ lockedWritableAccounts }),
  );
  const prices = fees.map((fee) => fee.prioritizationFee).sort((a, b) => a - b);
  return prices[Math.floor(prices.length * FEE_PERCENTILE)] ?? 0;
}

function checkRevision(change: Change, revision: number | undefined): void {
  if (change.kind !== 'create' && !revision) throw new BackupError('NO_BACKUP');
  const stale = change.kind === 'update' ? change.replaces !== revision : change.kind === 'create';
  if (revision && stale) throw new BackupError('STALE_REVISION');
}

/** Simulates the change, so that whatever would fail does so before the wallet is asked. */
export async function quoteChange(chain: Chain, change: Change): Promise<Quote> {
  const { programId, priorityFeeCap } = chain.settings;
  const address = chain.addressOf(change.owner, change.slot);
  const [payer, raw = null] = await chain.rawAccounts([change.owner, address]);
  checkRevision(change, readAccount(programId, address, raw)?.revision);

  const { value: lifetime } = await chain.ask((rpc) => rpc.getLatestBlockhashAndContext());
  const trial = buildTransaction(programId, change, TRIAL, lifetime.blockhash);
  const fee = (await chain.ask((rpc) => rpc.getFeeForMessage(trial.message))).value ?? USUAL_FEE;
  const rent = await rentChange(chain, change, raw);
  // The wallet's own account must stay rent-exempt.
  const unavoidable = Math.max(0, rent) + fee + (await rentFor(chain, 0));
  const checkBalance = (needed: number): void => {
    const balance = payer?.lamports ?? 0;
    if (balance >= needed) return;
    throw new BackupError('TOO_LITTLE_SOL', formatSol(needed), formatSol(balance));
  };
  checkBalance(unavoidable);

  const { value: simulation } = await chain.ask((rpc) =>
    rpc.simulateTransaction(trial, { sigVerify: false, replaceRecentBlockhash: true }),
  );
  if (simulation.err) throw toBackupError(simulation.err);
  const computeUnits = simulation.unitsConsumed ?? TRIAL.computeLimit;
  const computeLimit = Math.ceil(computeUnits * MARGIN) + WALLET_UNITS;
  const recentPrice = await recentUnitPrice(chain, [change.owner, address]);
  const unitPrice = Math.min(recentPrice, Math.floor((priorityFeeCap * 1e6) / computeLimit));
  const priorityFee = Math.ceil((unitPrice * computeLimit) / 1e6);
  checkBalance(unavoidable + priorityFee);

  const costs = { rent, fee, priorityFee, priorityFeeCap, capped: unitPrice < recentPrice };
  return { kind: change.kind, ...costs, computeUnits, computeLimit, unitPrice };
}
