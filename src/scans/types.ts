export interface PictureFacts {
  width?: number;
  height?: number;
  /** Pixels to the inch. */
  resolution?: number;
  scanner?: string;
  software?: string;
  /** The day that the file says it was made, as YYYY-MM-DD. */
  date?: string;
}

export interface ScanFacts extends PictureFacts {
  path: string;
  name: string;
  /** Absent only if the file could not be found. */
  bytes?: number;
  /** By the file's content, not its name. */
  mediaType?: string;
  /** In seconds. */
  duration?: number;
  /** The text of the .txt file beside it. */
  text?: string;
  /** What could not be read, a sentence each. */
  problems: string[];
}
