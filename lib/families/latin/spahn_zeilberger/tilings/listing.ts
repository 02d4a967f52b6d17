import { allWalks } from "../../../../math/automata/walks.ts";
import { type Board, Scan } from "./scan.ts";

/** A tile by its index, and the column of its leftmost cell. */
interface Laid {
  tile: number;
  column: number;
}

/** Every tiling of the board of this length, lazily. */
export function* listTilings(board: Board, length: number): Generator<Laid[]> {
  const [scan, cells] = [new Scan(board), board.rows * length];
  // Remembering dead ends keeps a board with few tilings from taking exponential time.
  const dead = new Set<string>();
  const walks = allWalks(scan.start, cells, {
    *from(state, position): Generator<[number, bigint]> {
      for (const { tile = -1, next } of scan.movesWithin(state, position, cells)) {
        if (!dead.has(`${position + 1} ${next}`)) yield [tile, next];
      }
    },
    deadEnd: (state, position) => dead.add(`${position} ${state}`),
  });
  for (const walk of walks) {
    yield walk.flatMap((tile, at) => tile < 0 ? [] : { tile, column: Math.floor(at / board.rows) });
  }
}
