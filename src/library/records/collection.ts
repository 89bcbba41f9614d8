export interface Collection {
  id: string;
  name: string;
  /** Its backup slot. Slot 0 is the whole library's. */
  slot: number;
  createdAt: number;
  changedAt: number;
}
