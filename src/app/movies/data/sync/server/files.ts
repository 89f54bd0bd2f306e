export type Bytes = Uint8Array<ArrayBuffer>;

/** What sync needs of a server. Paths are relative, and those of folders end in a slash. */
export interface Files {
  /** The size of each file in a folder, by name. Null if there is no such folder. */
  list(folder: string): Promise<Map<string, number> | null>;
  /** Null if there is no such file. */
  read(path: string): Promise<Bytes | null>;
  /** Makes its folders as needed. If it is cut off, a part of the file may stay. */
  write(path: string, bytes: Bytes): Promise<void>;
  move(from: string, to: string): Promise<void>;
  remove(path: string): Promise<void>;
}
