// What the demo uses of Papa Parse. Its published types would bring Node's globals into the page.

declare module 'papaparse' {
  interface Results<Data> {
    data: Data;
    errors: { code: string }[];
    meta: { cursor: number };
  }

  interface Options {
    delimiter: string;
    newline: string;
    /** Takes quotes for ordinary text. */
    fastMode?: boolean;
    preview?: number;
    step?: (record: Results<string[]>) => void;
  }

  const Papa: { parse(text: string, options: Options): Results<string[][]> };
  export default Papa;
}
