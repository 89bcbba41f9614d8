export type Bytes = Uint8Array<ArrayBuffer>;

export interface Listed {
  name: string;
  size: number;
}

export interface Folder {
  list(): Promise<Listed[]>;
  /** Throws `FILE_GONE` for a file that is not there. */
  read(name: string): Promise<Bytes>;
}

/** One folder of the user's own. Every failure is a `SyncError`. */
export interface Store extends Folder {
  /** The file appears whole or not at all. A write that is cut short may leave `name + PART`. */
  write(name: string, bytes: Bytes): Promise<void>;
  /** A file that is not there is no fault. */
  remove(name: string): Promise<void>;
  /** The store's clock less this computer's, once it has told. */
  clockGap?(): number | undefined;
  /** Only where the folder's state at one moment has an address. */
  snapshots?: Snapshots;
}

export interface Snapshots {
  /** Keeps the folder as it is now, and returns its address. */
  pin(): Promise<string>;
  unpin(address: string): Promise<void>;
  open(address: string): Folder;
}

/** Not `.part` or `.filepart`, which Nextcloud and ownCloud keep for themselves. */
export const PART = '.upload';
