import type { BenchCase } from "./case.ts";

export const cases: BenchCase[] = [
  {
    name: "prove and check balanced, 8 rows",
    command: "recurrence prove balanced --rows 8 --certificate proof.json",
    seconds: 3,
  },
  {
    name: "prove and check balanced, 10 rows",
    command: "recurrence prove balanced --rows 10 --certificate proof.json --format json",
    seconds: 180,
    gigabytes: 2,
  },
  { name: "prove and check Not Alone, 4 rows", command: "recurrence prove not-alone --rows 4" },
  {
    name: "derive balanced, 12 rows",
    command: "recurrence derive balanced --rows 12",
    seconds: 120,
  },
  { name: "balanced, 8 rows at 10000", command: "count balanced --rows 8 --at 10000", seconds: 10 },
  { name: "balanced, 10 rows at 2000", command: "count balanced --rows 10 --at 2000", seconds: 10 },
  { name: "prove and check line sum 3", command: "recurrence prove regular --sum 3", seconds: 1 },
  { name: "prove and check line sum 4", command: "recurrence prove regular --sum 4", seconds: 5 },
  { name: "prove and check line sum 5", command: "recurrence prove regular --sum 5", seconds: 60 },
  { name: "line sum 5 at 10000", command: "count regular --sum 5 --at 10000", seconds: 120 },
  {
    name: "derive line sum 6",
    command: "recurrence derive regular --sum 6 --format json",
    seconds: 300,
    long: true,
  },
  {
    name: "prove and check line sum 6",
    command: "recurrence prove regular --sum 6 --certificate proof.json --format json",
    long: true,
  },
  { name: "line sum 6 at 2000", command: "count regular --sum 6 --at 2000", long: true },
  { name: "derive line sum 7", command: "recurrence derive regular --sum 7", long: true },
  // Of the sets of shifts that lie at most 4 apart, these have the longest recurrences.
  {
    name: "prove and check shifts 0, 1, 4",
    command: "recurrence prove derangements --shifts=0,1,4",
    seconds: 5,
  },
  {
    name: "prove and check shifts 1000, 1001, 1004",
    command: "recurrence prove derangements --shifts=1000,1001,1004",
    seconds: 5,
  },
  {
    name: "shifts 1000, 1001, 1004 at 10000",
    command: "count derangements --shifts=1000,1001,1004 --at 10000",
    seconds: 20,
  },
  {
    name: "prove and check circular shifts 0, 1, 5",
    command: "recurrence prove derangements --shifts=0,1,5 --circular --format json",
    long: true,
  },
  {
    name: "prove and check circular shifts 0, 1, 4",
    command: "recurrence prove derangements --shifts=0,1,4 --circular",
    seconds: 5,
  },
  {
    name: "circular shifts 0, 1, 4 at 10000",
    command: "count derangements --shifts=0,1,4 --circular --at 10000",
    seconds: 20,
  },
];
