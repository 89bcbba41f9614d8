/** The export's keys in the `state` store. */
export interface ArchiveState {
  lastExportAt: number;
}
