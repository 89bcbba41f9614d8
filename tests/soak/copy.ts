import { newRecoveryPhrase } from '@/keys/recovery-phrase';
import { startWebDav } from '../../scripts/stores/webdav';
import { launchAkin } from '../support/browser';

const rootOf = async (akin) =>
  (await akin.send('saltedRoot', { scope: '', salt: '00'.repeat(16) })).root;

/** The soak's copy, on a real WebDAV server. */
export async function startCopy(extension: string) {
  const server = await startWebDav();
  const request = { store: server.store, secret: { kind: 'phrase', text: newRecoveryPhrase() } };

  async function roundProblems(akin): Promise<string[]> {
    const { failure, waiting, damaged, lacking } = await akin.send('syncNow');
    return [
      failure?.message,
      waiting && `${waiting} changes were not sent`,
      (damaged || lacking) && `the copy has ${damaged} damaged files and lacks ${lacking} entries`,
    ].filter(Boolean);
  }

  /** A new profile takes the copy in, and must end with the same library. `meanwhile` may kill it. */
  async function restoreProblems(akin, meanwhile): Promise<string[]> {
    const problems = await roundProblems(akin);
    const other = await launchAkin({ extension });
    try {
      await other.closeWelcomeTab();
      await other.send('startSync', request);
      const fault = await meanwhile(other);
      problems.push(...(fault ? [String(fault)] : await roundProblems(other)));
      if ((await rootOf(other)) !== (await rootOf(akin)))
        problems.push('the restored library differs');
      return problems;
    } finally {
      await other.close();
    }
  }

  return {
    join: (akin) => akin.send('startSync', request),
    roundProblems,
    restoreProblems,
    close: server.close,
  };
}
