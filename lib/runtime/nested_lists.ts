/** A program's list of lists, such as `array([[0, 1], [1, 0]])`, with a line for each row. */
export function rowsOfLists(text: string): string {
  return text.replace(/^[^[{]*/, "").replace(/\s+/g, " ").replace(/[\]}],?/g, "\n")
    .replace(/[[{]|\);?/g, "");
}
