import { mergeLibrary } from '@/archive/merge-library';
import { mergePages } from '@/archive/merge-pages';
import type { ArchiveMessages } from '@/messages/archive';
import { serve } from '@/messages/serve';
import { announce } from '../announce';
import { core } from '../core';
import { applyRetention } from '../library/retention';
import { sweepCandidates } from '../sources/link-pool';
import { sources } from '../sources/sources';

export function startArchive(): void {
  serve<ArchiveMessages>({
    merkleSalt: async () => (await core()).library.state.merkleSalt(),

    async noteExport() {
      await (await core()).library.state.update('lastExportAt', () => Date.now());
    },

    mergeLibrary: async ({ part }) =>
      mergeLibrary((await core()).library, (await sources()).feeds, part),

    async mergePages({ pages, collectionIds, includeForgotten }) {
      const { library, work } = await core();
      const counts = await mergePages(library, pages, collectionIds, includeForgotten);
      work.putOffUpkeep();
      return counts;
    },

    async endMerge() {
      await applyRetention();
      sweepCandidates();
      announce('taste', 'collections', 'sources', 'backup', 'review');
    },
  });
}
