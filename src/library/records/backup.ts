/** The backup's keys in the `state` store. */
export interface BackupState {
  backupSettings: { network: 'devnet' | 'mainnet' | 'custom'; rpcUrl: string; programId: string };
}
